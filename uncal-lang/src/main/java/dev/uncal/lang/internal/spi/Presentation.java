package dev.uncal.lang.internal.spi;

import io.vavr.control.Option;

/** What a document says about its graph beyond the value. */
public interface Presentation {
    /** Empty nodes are {@code {}}, and labels are spelled the usual way. */
    Presentation PLAIN = new Presentation() {};

    /** Whether a node is an array. It tells {@code []} from {@code {}}, which are the same graph. */
    default boolean isArray(int node) {
        return false;
    }

    /** A number as its file spells it, such as {@code 1.50}. A writer uses it if its own format reads it the same way. */
    default Option<String> spellingOf(int edge) {
        return Option.none();
    }
}
