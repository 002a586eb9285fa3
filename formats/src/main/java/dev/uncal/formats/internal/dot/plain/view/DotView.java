package dev.uncal.formats.internal.dot.plain.view;

import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.lang.graph.Graph;
import java.util.List;
import java.util.stream.Stream;

/**
 * The DOT graph that a view describes.
 *
 * @param subgraphs each after the one around it
 */
record DotView(
        Graph graph, ViewElement root, List<ViewElement> nodes, List<ViewElement> edges, List<ViewElement> subgraphs) {
    boolean isDirected() {
        return !"false".equals(root.value(ElementKind.DIRECTED));
    }

    boolean isStrict() {
        return "true".equals(root.value(ElementKind.STRICT));
    }

    /** All but the root, each after those that it refers to. */
    List<ViewElement> parts() {
        return Stream.of(subgraphs, nodes, edges).flatMap(List::stream).toList();
    }
}
