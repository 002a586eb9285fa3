package dev.uncal.lang.format;

import dev.uncal.lang.edit.TypedText;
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

    /** How an edge is written: its label's spelling, its scalar's tag, and its comments. */
    default TypedText textOf(int edge) {
        return TypedText.NONE;
    }

    /** How a collection is written: its tag, and the comments at its end. */
    default TypedText textOfNode(int node) {
        return TypedText.NONE;
    }

    /** For the edge that names an object's class in a view of a model, the source object behind it. */
    default Option<SourceObject> originalOf(int classEdge) {
        return Option.none();
    }

    /** Whether any {@link SourceObject} can have an id. A writer need not ask for them otherwise. */
    default boolean hasIds() {
        return false;
    }
}
