package dev.uncal.viz.scene;

import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * Where everything in a picture is, and what it stands for. Lengths are in points, and y grows downwards. A text may have
 * several lines.
 *
 * @param bounds the whole sheet, which is the {@code viewBox} of the SVG
 * @param note the title, and a line that says how much was left out, if anything was
 * @param groups each after the group around it
 */
public record Scene(Box bounds, String note, Seq<Node> nodes, Seq<Edge> edges, Seq<Group> groups) {
    /** A position on the sheet. */
    public record Point(double x, double y) {}

    /** An upright rectangle. */
    public record Box(Point centre, double width, double height) {
        /** Whether a point lies inside the box or on its border. */
        public boolean contains(Point point) {
            return Math.abs(point.x() - centre.x()) <= width / 2 && Math.abs(point.y() - centre.y()) <= height / 2;
        }
    }

    /**
     * An ellipse for a node of the graph, or a box for a value. Values may share one node of the graph.
     *
     * @param valueEdge for a value, the edge of the graph that carries it
     * @param isIncomplete whether some of the node's edges are not drawn
     * @param group the index of the innermost group around it
     */
    public record Node(
            int graphNode,
            Option<Integer> valueEdge,
            String text,
            Box box,
            boolean isIncomplete,
            Option<Integer> group) {}

    /**
     * An arrow for an edge of the graph.
     *
     * @param from an index into {@link Scene#nodes}, as is {@code to}
     * @param text empty for a value, whose text is in the box at the arrow's end
     * @param curve a start, and three points for each cubic Bézier curve; the arrowhead spans from the last to {@code tip}
     */
    public record Edge(
            int graphEdge,
            int from,
            int to,
            String text,
            Box textBox,
            Highlight highlight,
            Seq<Point> curve,
            Point tip) {}

    /**
     * A box around nodes.
     *
     * @param parent the index of the group around this one
     */
    public record Group(String title, Box box, Option<Integer> parent) {}

    /** The edge of the graph whose label or value is written at a point. */
    public Option<Integer> edgeAt(Point point) {
        return nodes.filter(node -> node.box().contains(point))
                .flatMap(Node::valueEdge)
                .appendAll(edges.filter(
                                edge -> !edge.text().isEmpty() && edge.textBox().contains(point))
                        .map(Edge::graphEdge))
                .headOption();
    }
}
