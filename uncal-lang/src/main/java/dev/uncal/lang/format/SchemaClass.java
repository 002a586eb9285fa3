package dev.uncal.lang.format;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** A class of a {@link GraphSchema}, with the features that it declares itself. */
public record SchemaClass(Name name, List<Name> supertypes, List<Member> members) {
    /** A class in its package, or a data type, whose package is empty. */
    public record Name(String packageName, String local) {}

    /**
     * An attribute or a reference.
     *
     * @param defaultValue what an attribute holds where a file leaves it out
     */
    public record Member(
            String name,
            Name type,
            boolean isMany,
            boolean isContainment,
            Option<String> opposite,
            Option<String> defaultValue) {
        public boolean isReference() {
            return !type.packageName().isEmpty();
        }
    }
}
