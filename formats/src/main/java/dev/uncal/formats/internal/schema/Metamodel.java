package dev.uncal.formats.internal.schema;

import dev.uncal.lang.format.GraphSchema;
import dev.uncal.lang.format.NodeType;
import dev.uncal.lang.format.SchemaClass;
import dev.uncal.lang.format.Source;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;

/** The classes of a schema, with those that it uses from other files. It is immutable, and holds nothing of EMF. */
public final class Metamodel implements GraphSchema {
    private final List<MetaPackage> packages;
    private final List<MetaClass> classes;
    private final HashMap<String, List<MetaClass>> byName = new HashMap<>();

    Metamodel(List<MetaPackage> packages, List<MetaClass> classes) {
        this.packages = packages;
        this.classes = classes;
        classes.forEach(type -> byName.merge(type.name(), List.of(type), List::appendAll));
    }

    /** The schema's own packages first. */
    public List<MetaPackage> packages() {
        return packages;
    }

    public List<MetaClass> classes() {
        return classes;
    }

    /** The class that XMI means by a namespace and a name. */
    public Option<MetaClass> classIn(String nsUri, String name) {
        return classesNamed(name).find(type -> type.metaPackage().nsUri().equals(nsUri));
    }

    /**
     * The class that an edge's label means. Where packages share a name, it is the first such class that can have
     * instances in that place.
     *
     * @param expected the type of the feature that holds the object, or none at the root
     */
    public Option<MetaClass> classNamed(String name, Option<MetaClass> expected) {
        List<MetaClass> named = classesNamed(name);
        return named.size() < 2
                ? named.headOption()
                : named.find(type -> !type.isAbstract() && expected.forAll(type::conformsTo))
                        .orElse(named.headOption());
    }

    private List<MetaClass> classesNamed(String name) {
        return byName.getOrDefault(name, List.empty());
    }

    @Override
    public NodeType rootType() {
        return new ModelNode.ClassChoice(this, Option.none());
    }

    @Override
    public Verdict check(Source source) {
        return PlainlyValid.orElseValidate(this, source);
    }

    @Override
    public List<SchemaClass> describe() {
        return classes.map(type -> new SchemaClass(
                nameOf(type),
                type.supertypes().map(Metamodel::nameOf),
                type.features().filter(feature -> feature.owner().equals(type)).map(Metamodel::describe)));
    }

    private static SchemaClass.Member describe(Feature feature) {
        return new SchemaClass.Member(
                feature.name(),
                nameOf(feature.type()),
                feature.isMany(),
                feature.isContainment(),
                feature.opposite().map(Feature::name),
                feature.defaultValue().filter(unused -> !feature.isMany() && !feature.isTransient()));
    }

    private static SchemaClass.Name nameOf(Classifier type) {
        return new SchemaClass.Name(
                type instanceof MetaClass owner ? owner.metaPackage().name() : "", type.name());
    }
}
