package dev.uncal.formats.internal.schema.ecore;

import dev.uncal.formats.internal.schema.meta.DataType;
import dev.uncal.formats.internal.schema.meta.DataType.Kind;
import dev.uncal.formats.internal.schema.meta.MetaPackage;
import io.vavr.collection.List;
import io.vavr.control.Option;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;

/** What Ecore's data types, which stand for Java classes, are as types of labels. */
final class EcoreTypes {
    private EcoreTypes() {}

    static DataType of(EDataType type, String name) {
        if (type instanceof EEnum enumeration) {
            List<String> literals = List.ofAll(enumeration.getELiterals()).map(EEnumLiteral::getLiteral);
            return new DataType(name, Kind.ENUMERATION, literals, true);
        }
        String javaClass = type.getInstanceClassName();
        if (javaClass == null) {
            return DataType.named(name);
        }
        boolean isBuiltIn = MetaPackage.ECORE_URI.equals(type.getEPackage().getNsURI());
        boolean isPrimitive = javaClass.chars().allMatch(Character::isLowerCase);
        // Only UML's generated code knows the star, so its metamodel gives no other sign than the name.
        Kind kind =
                name.equals("UnlimitedNatural") && kindOf(javaClass) == Kind.INT ? Kind.UNLIMITED : kindOf(javaClass);
        boolean hasOwnSpelling = !isBuiltIn && (kind == Kind.DATE || kind == Kind.BYTES);
        return new DataType(
                isBuiltIn ? plainName(name) : name, hasOwnSpelling ? Kind.STRING : kind, List.empty(), isPrimitive);
    }

    /** The value of an attribute that is not set and declares no default. */
    static Option<String> defaultOf(DataType type) {
        if (!type.isPrimitive()) {
            return Option.none();
        }
        return switch (type.kind()) {
            case ENUMERATION -> type.literals().headOption();
            case BOOLEAN -> Option.some("false");
            case REAL, FLOAT -> Option.some("0.0");
            default -> Option.some("0");
        };
    }

    private static String plainName(String name) {
        return switch (name) {
            case "EIntegerObject" -> "Int";
            case "ECharacterObject" -> "Char";
            case "EJavaObject" -> "JavaObject";
            default -> name.substring(1, name.length() - (name.endsWith("Object") ? "Object".length() : 0));
        };
    }

    private static Kind kindOf(String javaClass) {
        return switch (javaClass) {
            case "java.lang.String" -> Kind.STRING;
            case "java.util.Date" -> Kind.DATE;
            case "byte[]" -> Kind.BYTES;
            case "boolean", "java.lang.Boolean" -> Kind.BOOLEAN;
            case "byte", "java.lang.Byte" -> Kind.BYTE;
            case "short", "java.lang.Short" -> Kind.SHORT;
            case "int", "java.lang.Integer" -> Kind.INT;
            case "char", "java.lang.Character" -> Kind.CHAR;
            case "long", "java.lang.Long" -> Kind.LONG;
            case "java.math.BigInteger" -> Kind.BIG_INTEGER;
            case "float", "java.lang.Float" -> Kind.FLOAT;
            case "double", "java.lang.Double" -> Kind.REAL;
            case "java.math.BigDecimal" -> Kind.DECIMAL;
            default -> Kind.OPAQUE;
        };
    }
}
