package dev.uncal.lang.testing;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.lang.testing.PlainNode.Edge;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.BiPredicate;

/** The edges that each primitive gives, for the {@link Textbook}. */
record TextbookPrimitives(PlainNode root, BiPredicate<PlainNode, PlainNode> bisimilar)
        implements EdgeFunction.Cases<List<Edge>> {
    @Override
    public List<Edge> distinct() {
        return root.labelledEdges()
                .foldLeft(
                        List.empty(),
                        (kept, edge) -> kept.exists(other -> label(other).equals(label(edge))
                                        && bisimilar.test(other.target(), edge.target()))
                                ? kept
                                : kept.append(edge));
    }

    @Override
    public List<Edge> sort(EdgeFunction.Sort sort) {
        List<PlainOrder.Row> rows = root.labelledEdges()
                .map(row -> new PlainOrder.Row(
                        fields(row, EdgeFunction.Sort.KEY)
                                .map(key -> key.labelledEdges().headOption().map(TextbookPrimitives::label))
                                .padTo(sort.directions().size(), Option.none()),
                        fields(row, EdgeFunction.Sort.VALUE).flatMap(PlainNode::labelledEdges)));
        return PlainOrder.sorted(rows, sort.directions().map(EdgeFunction.Direction.DESCENDING::equals));
    }

    @Override
    public List<Edge> limit(EdgeFunction.Limit limit) {
        return root.labelledEdges().take(limit.count());
    }

    @Override
    public List<Edge> element(EdgeFunction.Element element) {
        List<Edge> edges = root.labelledEdges();
        return PlainOrder.position(edges, element.index()).fold(List::empty, at -> switch (element.part()) {
            case BEFORE -> edges.take(at);
            case ELEMENT -> List.of(edges.get(at));
            case AFTER -> edges.drop(at + 1);
        });
    }

    @Override
    public List<Edge> aggregate(EdgeFunction.Aggregate aggregate) {
        return PlainTotals.of(aggregate.name(), root).labelledEdges();
    }

    private static List<PlainNode> fields(Edge row, Label name) {
        return row.target()
                .labelledEdges()
                .filter(field -> label(field).equals(name))
                .map(Edge::target);
    }

    private static Label label(Edge edge) {
        return edge.label().value().get();
    }
}
