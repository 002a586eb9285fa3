package dev.uncal.viz.scene;

import io.vavr.collection.Vector;
import java.util.function.IntUnaryOperator;

/**
 * Boxes around nodes.
 *
 * @param ofNode the index of a node's innermost box, or {@link #NONE}
 */
public record NodeGroups(Vector<Group> all, IntUnaryOperator ofNode) {
    /** The index of no box. */
    public static final int NONE = -1;

    /** No boxes at all. */
    public static final NodeGroups EMPTY = new NodeGroups(Vector.empty(), node -> NONE);

    /** {@code parent} is the index of the box around this one, which comes earlier, or {@link #NONE}. */
    public record Group(String title, int parent, boolean isTinted) {}

    /** Refuses a box whose parent does not come before it, since boxes might then lie inside each other. */
    public NodeGroups {
        all.forEachWithIndex((group, index) -> {
            if (group.parent() < NONE || group.parent() >= index) {
                throw new IllegalArgumentException("the parent of group " + index + " cannot be " + group.parent());
            }
        });
    }
}
