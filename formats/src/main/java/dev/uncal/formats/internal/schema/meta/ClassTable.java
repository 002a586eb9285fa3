package dev.uncal.formats.internal.schema.meta;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;

/** The classes of a schema, with those that it uses from other files. It is immutable, and holds nothing of EMF. */
public class ClassTable {
    private final List<MetaPackage> packages;
    private final List<MetaClass> classes;
    private final HashMap<String, List<MetaClass>> byName = new HashMap<>();

    protected ClassTable(List<MetaPackage> packages, List<MetaClass> classes) {
        this.packages = packages;
        this.classes = classes;
        classes.forEach(type -> byName.merge(type.name(), List.of(type), List::appendAll));
    }

    /** The schema's own packages first. */
    public final List<MetaPackage> packages() {
        return packages;
    }

    public final List<MetaClass> classes() {
        return classes;
    }

    /** The class that XMI means by a namespace and a name. */
    public final Option<MetaClass> classIn(String nsUri, String name) {
        return classesNamed(name).find(type -> type.metaPackage().nsUri().equals(nsUri));
    }

    /**
     * The class that an edge's label means. Where packages share a name, it is the first such class that can have
     * instances in that place.
     *
     * @param expected the type of the feature that holds the object, or none at the root
     */
    public final Option<MetaClass> classNamed(String name, Option<MetaClass> expected) {
        List<MetaClass> named = classesNamed(name);
        return named.size() < 2
                ? named.headOption()
                : named.find(type -> !type.isAbstract() && expected.forAll(type::conformsTo))
                        .orElse(named.headOption());
    }

    public final List<MetaClass> classesNamed(String name) {
        return byName.getOrDefault(name, List.empty());
    }
}
