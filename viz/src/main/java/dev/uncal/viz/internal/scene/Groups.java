package dev.uncal.viz.internal.scene;

import io.vavr.collection.Vector;
import java.util.function.IntUnaryOperator;

/**
 * Boxes around nodes.
 *
 * @param ofNode the index of a node's innermost box, or {@link #NONE}
 */
public record Groups(Vector<Group> all, IntUnaryOperator ofNode) {
    public static final int NONE = -1;
    public static final Groups EMPTY = new Groups(Vector.empty(), node -> NONE);

    /** {@code parent} is the index of the box around this one, or {@link #NONE}. */
    public record Group(String title, int parent, boolean isTinted) {}
}
