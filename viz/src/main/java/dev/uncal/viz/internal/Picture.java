package dev.uncal.viz.internal;

import java.util.List;
import java.util.OptionalInt;

/** What a picture shows, with no word on where. The note stands above it. */
record Picture(List<Node> nodes, List<Edge> edges, List<Cluster> clusters, Direction direction, Caption note) {
    /**
     * A node, in the cluster of this index or in {@link Groups#NONE}.
     *
     * @param edge the edge of the graph that it stands for, if it is a value
     */
    record Node(Caption caption, Outline outline, Style style, int cluster, OptionalInt edge) {}

    /** The ends are indices into {@link #nodes}, and the id is the edge's number in the graph. */
    record Edge(int from, int to, Caption caption, Style style, int id) {}

    /** A box around nodes, which comes after the box around itself. */
    record Cluster(Caption caption, Style style, int parent) {}

    enum Outline {
        ELLIPSE,
        BOX
    }

    /** The way that most edges point. */
    enum Direction {
        DOWN,
        RIGHT
    }
}
