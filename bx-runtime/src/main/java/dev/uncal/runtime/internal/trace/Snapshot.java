package dev.uncal.runtime.internal.trace;

import dev.uncal.lang.graph.Graph;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;

/**
 * The part of an intermediate graph that is nearest to its roots.
 *
 * @param partOf for each node, its index in {@code parts}, or {@link #NO_PART}
 * @param cut the nodes that have more edges than these
 */
public record Snapshot(Graph graph, Vector<String> names, Vector<Part> parts, IntList partOf, BitSet cut) {
    public static final int NO_PART = -1;

    /** Nodes that belong together. */
    public record Part(String title, boolean isHub) {}
}
