package dev.uncal.viz.internal.sketch;

import dev.uncal.viz.internal.text.Caption;
import dev.uncal.viz.scene.Highlight;
import java.util.List;
import java.util.OptionalInt;

/** What a picture shows, with no word on where. The note stands above it. */
public record Sketch(List<Node> nodes, List<Edge> edges, List<Cluster> clusters, Direction direction, Caption note) {
    /**
     * A node, in the cluster of this index or in {@link Groups#NONE}.
     *
     * @param id its number in the graph
     * @param edge the edge of the graph that it stands for, if it is a value
     */
    public record Node(Caption caption, Outline outline, ShapeStyle style, int cluster, int id, OptionalInt edge) {}

    /** The ends are indices into {@link #nodes}, and the id is the edge's number in the graph. */
    public record Edge(int from, int to, Caption caption, ShapeStyle style, int id, Highlight highlight) {}

    /** A box around nodes, which comes after the box around itself. */
    public record Cluster(Caption caption, ShapeStyle style, int parent) {}

    public enum Outline {
        ELLIPSE,
        BOX
    }

    /** The way that most edges point. */
    public enum Direction {
        DOWN,
        RIGHT;

        /** As DOT spells it. */
        public String rankdir() {
            return this == DOWN ? "TB" : "LR";
        }
    }
}
