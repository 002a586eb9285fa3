package dev.uncal.lang.format;

import dev.uncal.lang.edit.TypedText;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** What a document says about its graph beyond the value. */
public interface Presentation {
    /** Empty nodes are {@code {}}, and labels are spelled the usual way. */
    Presentation PLAIN = new Presentation() {};

    /** Whether a node is an array. It tells {@code []} from {@code {}}, which are the same graph. */
    default boolean isArray(int node) {
        return false;
    }

    /** How an edge is written: its label's spelling, its scalar's tag, and its comments. */
    default TypedText textOf(int edge) {
        return TypedText.NONE;
    }

    /** How a collection is written: its tag, and the comments at its end. */
    default TypedText textOfNode(int node) {
        return TypedText.NONE;
    }

    /** Whether the graph is a view, whose file a put will read together with its base. */
    default boolean isView() {
        return false;
    }

    /** What the texts may hold that most do not. */
    default Set<TextTrait> traits() {
        return HashSet.empty();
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
