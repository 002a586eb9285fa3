package dev.uncal.formats.internal.dot.plain;

import dev.uncal.lang.graph.Graph;
import java.util.List;
import java.util.stream.Stream;

/**
 * The DOT graph that a view describes.
 *
 * @param subgraphs each after the one around it
 */
record Sketch(Graph graph, Part root, List<Part> nodes, List<Part> edges, List<Part> subgraphs) {
    boolean isDirected() {
        return !"false".equals(root.value(Kind.DIRECTED));
    }

    boolean isStrict() {
        return "true".equals(root.value(Kind.STRICT));
    }

    /** All but the root, each after those that it refers to. */
    List<Part> parts() {
        return Stream.of(subgraphs, nodes, edges).flatMap(List::stream).toList();
    }
}
