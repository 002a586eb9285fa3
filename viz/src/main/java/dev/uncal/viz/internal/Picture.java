package dev.uncal.viz.internal;

import java.util.List;

/** What a picture shows, with no word on where. The note stands above it, and is mostly empty. */
record Picture(List<Node> nodes, List<Edge> edges, Direction direction, Caption note) {
    record Node(Caption caption, Outline outline, Style style) {}

    /** The ends are indices into {@link #nodes}. */
    record Edge(int from, int to, Caption caption, Style style) {}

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
