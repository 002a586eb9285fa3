package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.graph.GraphRows;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.runtime.internal.plan.Code;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** Evaluates the primitives. An edge that one passes on keeps its provenance, so a put finds it as if they were not there. */
final class Primitives {
    private final GraphRows graph;
    private final Store store;
    private final RunLabels labels;
    private final Occurrences occurrences;
    private final Merger merger;
    private final Aggregator aggregator;

    Primitives(
            GraphRows graph,
            Store store,
            RunLabels labels,
            Occurrences occurrences,
            Merger merger,
            Aggregator aggregator) {
        this.aggregator = aggregator;
        this.graph = graph;
        this.store = store;
        this.labels = labels;
        this.occurrences = occurrences;
        this.merger = merger;
    }

    /** Throws a {@link Fault} before it emits anything, or not at all. */
    void emit(Code.Primitive primitive, int body, int frame) {
        Runnable emission = primitive.function().match(new EdgeFunction.Cases<Runnable>() {
            @Override
            public Runnable distinct() {
                return () -> merger.emitDistinct(primitive, body);
            }

            @Override
            public Runnable sort(EdgeFunction.Sort sort) {
                return () -> passOn(new RowSorter(graph, labels, occurrences, sort).sorted(body));
            }

            @Override
            public Runnable limit(EdgeFunction.Limit limit) {
                return () -> passOn(first(limit.count(), body));
            }

            @Override
            public Runnable element(EdgeFunction.Element element) {
                return () -> passOn(elementAt(element.index(), body));
            }

            @Override
            public Runnable aggregate(EdgeFunction.Aggregate aggregate) {
                return () -> aggregator.emit(primitive, aggregate.aggregation(), frame, body);
            }
        });
        emission.run();
    }

    private void passOn(IntList edges) {
        edges.forEach(edge -> store.pushCopy(edge, graph.target(edge)));
    }

    /** Nothing past the last edge is read. An undecided edge stands for any number, so none after it has a place. */
    private IntList first(int count, int body) {
        IntList edges = new IntArrayList();
        if (count > 0) {
            occurrences.any(body, edge -> {
                labels.requireDecided(graph.labelId(edge));
                edges.add(edge);
                return edges.size() == count;
            });
        }
        return edges;
    }

    private IntList elementAt(int index, int body) {
        int element = labels.intern(Label.ELEMENT);
        IntList elements = new IntArrayList();
        occurrences.any(body, edge -> {
            if (labels.require(graph.labelId(edge)) == element) {
                elements.add(edge);
            }
            return index >= 0 && elements.size() > index;
        });
        int position = index < 0 ? elements.size() + index : index;
        return position >= 0 && position < elements.size() ? IntList.of(elements.getInt(position)) : IntList.of();
    }
}
