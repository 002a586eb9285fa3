package dev.uncal.formats.internal.schema.meta;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;

/** A class. Classes refer to each other, so a reader fills them in; in a {@link ClassTable} they never change. {@code equals} is identity. */
public final class MetaClass implements Classifier {
    private final MetaPackage metaPackage;
    private final String name;
    private final boolean isAbstract;
    private final ArrayList<MetaClass> supertypes = new ArrayList<>();
    private final ArrayList<Feature> declared = new ArrayList<>();
    private final LinkedHashSet<MetaClass> lineage = new LinkedHashSet<>();
    private final LinkedHashMap<String, Feature> byName = new LinkedHashMap<>();
    private List<Feature> features = List.empty();

    MetaClass(MetaPackage metaPackage, String name, boolean isAbstract) {
        this.metaPackage = metaPackage;
        this.name = name;
        this.isAbstract = isAbstract;
    }

    public MetaPackage metaPackage() {
        return metaPackage;
    }

    @Override
    public String name() {
        return name;
    }

    public boolean isAbstract() {
        return isAbstract;
    }

    /** All its features, the inherited ones first. */
    public List<Feature> features() {
        return features;
    }

    public Option<Feature> feature(String featureName) {
        return Option.of(byName.get(featureName));
    }

    /** The attribute whose value names an object in references. */
    public Option<Feature> idAttribute() {
        return features.find(Feature::isId);
    }

    /** Whether it is that class or inherits from it. Every class conforms to Ecore's {@code EObject}. */
    public boolean conformsTo(MetaClass other) {
        return lineage.contains(other)
                || (other.name.equals("EObject") && other.metaPackage.nsUri().equals(MetaPackage.ECORE_URI));
    }

    public void extend(MetaClass supertype) {
        supertypes.add(supertype);
    }

    void declare(Feature feature) {
        declared.add(feature);
    }

    public List<MetaClass> supertypes() {
        return List.ofAll(supertypes);
    }

    /** Takes over what its supertypes have, which must have done so already. */
    void inherit() {
        for (MetaClass supertype : supertypes) {
            lineage.addAll(supertype.lineage);
            supertype.byName.forEach(byName::putIfAbsent);
        }
        lineage.add(this);
        declared.forEach(feature -> byName.put(feature.name(), feature));
        features = List.ofAll(byName.values());
    }

    @Override
    public String toString() {
        return name;
    }
}
