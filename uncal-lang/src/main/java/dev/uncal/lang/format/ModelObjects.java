package dev.uncal.lang.format;

import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;

/**
 * The objects of a graph that encodes a model, where two with equal values are still two. A feature's edge leads to an
 * object's handle, whose one edge names the class and leads to its body. An object goes by the number of its body.
 */
public interface ModelObjects {
    int NONE = -1;

    /** What a feature's values are. */
    enum Kind {
        ATTRIBUTE,
        CONTAINMENT,
        REFERENCE
    }

    /** {@code isOrdered} tells whether the order of a feature's values is part of the model. */
    record Role(Kind kind, boolean isOrdered) {}

    /** The object whose handle or body a node is, or whose value it is part of; or {@link #NONE}. */
    int objectOf(int node);

    int handleOf(int object);

    Label classOf(int object);

    /** The edge by which its container, or the root, holds an object. */
    int entryOf(int object);

    /** Whether an edge leads to an object that it does not contain. */
    boolean isReference(int edge);

    /** An id that the file has for an object and the graph does not show. */
    Option<String> idOf(int object);

    /** Whether any object has an {@link #idOf id}. */
    boolean hasIds();

    /** What the metamodel says of a class's feature, if it has one of that name. */
    Option<Role> roleOf(Label type, Label feature);
}
