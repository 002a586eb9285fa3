package dev.uncal.lang.internal.conformance;

import dev.uncal.lang.format.NodeType;
import io.vavr.collection.List;

/** A node's type that can list every edge that a valid node may have. Equal types must be {@code equals}. */
public interface SchemaNode extends NodeType {
    /** How usual an edge is. */
    enum Usage {
        PLAIN,
        /** An array's element, a null, or the address of an object in another file. */
        NOTATION,
        /** Valid, but hardly what the author of a path means by that label. */
        RARE
    }

    /** Some edges that a node may have, and the type below them. */
    record Allowed(PossibleLabel label, SchemaNode below, Usage usage) {}

    List<Allowed> allowed();

    /** Why a node cannot have an edge with this label, as a sentence without its full stop. */
    String whyNot(PossibleLabel label);

    /** Whether its labels are data, and not the names of classes, features and types. */
    boolean holdsValues();
}
