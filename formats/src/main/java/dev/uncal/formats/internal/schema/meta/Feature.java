package dev.uncal.formats.internal.schema.meta;

import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.Set;

/** An attribute or a reference of a class. {@code equals} is identity. */
public final class Feature {
    /** What a declaration may say besides type and multiplicity. */
    public enum Trait {
        /** Its objects belong to the owner, and XMI nests them there. */
        CONTAINMENT,
        /** Its value names the object in references. */
        ID,
        /** Files leave it out: it is transient or derived. */
        TRANSIENT,
        /** The order of its values means something. */
        ORDERED,
        /** No value occurs twice. */
        UNIQUE,
        /** EMF refuses a file that sets it. */
        UNCHANGEABLE
    }

    private final MetaClass owner;
    private final String name;
    private final Classifier type;
    private final Multiplicity multiplicity;
    private final Set<Trait> traits;
    private Option<String> oppositeName;
    private final Option<String> defaultValue;

    public Feature(
            MetaClass owner,
            String name,
            Classifier type,
            Multiplicity multiplicity,
            Set<Trait> traits,
            Option<String> oppositeName,
            Option<String> defaultValue) {
        this.owner = owner;
        this.name = name;
        this.type = type;
        this.multiplicity = multiplicity;
        this.traits = traits;
        this.oppositeName = oppositeName;
        this.defaultValue = defaultValue;
    }

    /** The class that declares it. */
    public MetaClass owner() {
        return owner;
    }

    public String name() {
        return name;
    }

    public Classifier type() {
        return type;
    }

    public Multiplicity multiplicity() {
        return multiplicity;
    }

    public boolean isMany() {
        return multiplicity.upper() > 1;
    }

    public boolean isReference() {
        return type instanceof MetaClass;
    }

    public boolean isContainment() {
        return traits.contains(Trait.CONTAINMENT);
    }

    /** Whether it leads back to the object that contains this one. XMI says that by nesting alone. */
    public boolean isContainer() {
        return opposite().exists(Feature::isContainment);
    }

    public boolean isId() {
        return traits.contains(Trait.ID);
    }

    public boolean isTransient() {
        return traits.contains(Trait.TRANSIENT);
    }

    public boolean isOrdered() {
        return traits.contains(Trait.ORDERED);
    }

    public boolean isUnique() {
        return traits.contains(Trait.UNIQUE);
    }

    /** Whether files spell it, rather than leave it to its opposite. */
    public boolean isWritten() {
        return isContainment()
                || !(isContainer() || (isTransient() && opposite().exists(other -> !other.isTransient())));
    }

    public boolean isChangeable() {
        return !traits.contains(Trait.UNCHANGEABLE);
    }

    /** For a reader: takes the feature that names this one as its opposite, unless this one has named another. */
    public void answer(Feature other) {
        oppositeName = oppositeName.orElse(Option.some(other.name));
    }

    public Option<Feature> opposite() {
        return type instanceof MetaClass target ? oppositeName.flatMap(target::feature) : Option.none();
    }

    /** The value, as XMI spells it, of an attribute that is not set: the declared one, else that of a primitive type. */
    public Option<String> defaultValue() {
        return defaultValue;
    }

    /** The default that a graph can show in place of a value. A derived attribute has its value from elsewhere. */
    public Option<Label> shownDefault() {
        return type instanceof DataType values && !isTransient() && !isId()
                ? defaultValue.flatMap(values::parse)
                : Option.none();
    }

    @Override
    public String toString() {
        return owner.name() + "." + name;
    }
}
