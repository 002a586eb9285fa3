package dev.uncal.api;

import io.vavr.collection.List;
import java.util.Random;

/** A small metamodel, as KM3 and as Ecore, and valid models of it. Its names are those that generated programs use. */
final class RandomMetamodel {
    private static final List<String> NAMES = List.of("a", "b", "c", "d");
    private static final int OBJECTS_PER_CLASS = 2;
    private static final String ECORE = "http://www.eclipse.org/emf/2002/Ecore";

    private enum Kind {
        STRING("String", "EString", "\"x\"", "\"y\""),
        INT("Int", "EInt", "1", "2"),
        DOUBLE("Double", "EDouble", "1.0", "2.5"),
        ENUM("Colour", "", "\"x\""),
        OPEN("Open", "", "a", "1");

        final String type;
        final String inEcore;
        final List<String> values;

        Kind(String type, String builtIn, String... values) {
            this.type = type;
            inEcore = builtIn.isEmpty() ? "#//" + type : "ecore:EDataType " + ECORE + "#//" + builtIn;
            this.values = List.of(values);
        }
    }

    /** An attribute if it has no target. */
    private record Field(String name, Kind kind, String target) {}

    private record Type(String name, boolean isAbstract, List<Type> ancestors, List<Field> declared) {
        List<Field> fields() {
            return ancestors.flatMap(Type::declared).appendAll(declared);
        }

        boolean isA(String other) {
            return name.equals(other) || ancestors.exists(type -> type.name.equals(other));
        }
    }

    private final Random random;
    private List<Type> types = List.empty();

    RandomMetamodel(Random random) {
        this.random = random;
        List<String> names = NAMES.rotateLeft(random.nextInt(NAMES.size())).take(2 + random.nextInt(2));
        for (String name : names) {
            List<Type> ancestors = types.isEmpty() || random.nextBoolean()
                    ? List.empty()
                    : types.last().ancestors.append(types.last());
            List<Field> declared = NAMES.removeAll(
                            ancestors.flatMap(Type::declared).map(Field::name))
                    .filter(unused -> random.nextInt(5) < 2)
                    .map(field ->
                            new Field(field, pick(List.of(Kind.values())), random.nextBoolean() ? pick(names) : ""));
            types = types.append(new Type(name, types.isEmpty() && random.nextInt(3) == 0, ancestors, declared));
        }
    }

    String km3() {
        StringBuilder text = new StringBuilder("package p { datatype Open; enumeration Colour { literal x; }\n");
        for (Type type : types) {
            text.append(type.isAbstract ? "abstract class " : "class ").append(type.name);
            type.ancestors.lastOption().forEach(parent -> text.append(" extends " + parent.name));
            text.append(type.declared
                    .map(field -> field.target.isEmpty()
                            ? "attribute " + field.name + "[*] : " + field.kind.type + ";"
                            : "reference " + field.name + "[*] : " + field.target + ";")
                    .mkString(" { ", " ", " }\n"));
        }
        return text + "}";
    }

    String ecore() {
        StringBuilder text = new StringBuilder("""
                <ecore:EPackage xmlns:ecore="%s" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    name="p" nsURI="p" nsPrefix="p">
                <eClassifiers xsi:type="ecore:EDataType" name="Open" instanceClassName="java.lang.Object"/>
                <eClassifiers xsi:type="ecore:EEnum" name="Colour"><eLiterals name="x"/></eClassifiers>
                """.formatted(ECORE));
        for (Type type : types) {
            text.append("<eClassifiers xsi:type='ecore:EClass' name='%s' abstract='%s'"
                    .formatted(type.name, type.isAbstract));
            type.ancestors.lastOption().forEach(parent -> text.append(" eSuperTypes='#//" + parent.name + "'"));
            text.append(type.declared
                    .map(field -> "<eStructuralFeatures xsi:type='ecore:%s' name='%s' upperBound='-1' eType='%s'/>"
                            .formatted(
                                    field.target.isEmpty() ? "EAttribute" : "EReference",
                                    field.name,
                                    field.target.isEmpty() ? field.kind.inEcore : "#//" + field.target))
                    .mkString(">", "\n", "</eClassifiers>\n"));
        }
        return text + "</ecore:EPackage>";
    }

    /**
     * In UnCAL, with shared objects and cycles.
     *
     * @param withNotation whether it has arrays, nulls and addresses of objects in other files too
     */
    String model(boolean withNotation) {
        List<Type> concrete = types.filter(type -> !type.isAbstract);
        List<String> objects = concrete.flatMap(type -> List.range(0, OBJECTS_PER_CLASS)
                .map(serial -> "&" + type.name + serial + " := "
                        + type.fields()
                                .filter(unused -> random.nextInt(5) > 0)
                                .map(field -> field.name + ": " + inArray(slot(field, withNotation), withNotation))
                                .filter(member -> !member.contains("{}"))
                                .mkString("{", ", ", "}")));
        String roots = concrete.map(type -> type.name + ": " + inArray("&" + type.name + "0", withNotation))
                .mkString("{", ", ", "}");
        return inArray(roots, withNotation) + " @ cycle(" + objects.mkString("(", ",\n", ")") + ")";
    }

    private String slot(Field field, boolean withNotation) {
        if (withNotation && random.nextInt(8) == 0) {
            return "{null}";
        } else if (field.target.isEmpty()) {
            return "{" + field.kind.type + ": " + inArray("{" + pick(field.kind.values) + "}", withNotation) + "}";
        }
        List<Type> fitting = types.filter(type -> type.isA(field.target));
        if (withNotation && random.nextInt(5) == 0) {
            return "{" + pick(fitting).name + ": {href: \"x\"}}";
        }
        return fitting.filter(type -> !type.isAbstract)
                .map(type -> type.name + ": &" + type.name + random.nextInt(OBJECTS_PER_CLASS))
                .mkString("{", ", ", "}");
    }

    private String inArray(String element, boolean withNotation) {
        return withNotation && random.nextInt(6) == 0 ? "{[]: " + element + "}" : element;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
