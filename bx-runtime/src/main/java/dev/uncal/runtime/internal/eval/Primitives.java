package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.lang.internal.syntax.EdgeFunction.Part;
import dev.uncal.runtime.internal.plan.Code;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.function.Supplier;

/** Evaluates the primitives. An edge that one passes on keeps its provenance, so a put finds it as if they were not there. */
final class Primitives {
    private final Evaluator graph;
    private final Store store;
    private final RunLabels labels;
    private final Occurrences occurrences;
    private final Merger merger;
    private final BitSet withWideRows = new BitSet();
    private final Aggregator aggregator;

    Primitives(
            Evaluator graph,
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
                return () -> emitSorted(primitive, sort, body);
            }

            @Override
            public Runnable limit(EdgeFunction.Limit limit) {
                return () -> emitLimited(primitive, limit.count(), frame, body);
            }

            @Override
            public Runnable element(EdgeFunction.Element element) {
                return () -> passOn(
                        body,
                        element.part() == Part.ELEMENT
                                ? cut(primitive, frame, body, () -> elementAt(element.index(), body))
                                : beside(element, body));
            }

            @Override
            public Runnable aggregate(EdgeFunction.Aggregate aggregate) {
                return () -> aggregator.emit(primitive, aggregate.aggregation(), frame, body);
            }
        });
        emission.run();
    }

    /** Whether a row of a sort has had several edges, whose order among themselves the sort does not give. */
    boolean hasWideRows(Code.Primitive sort) {
        return withWideRows.get(sort.id());
    }

    private void emitSorted(Code.Primitive primitive, EdgeFunction.Sort sort, int body) {
        RowSorter sorter = new RowSorter(graph, store, labels, occurrences, sort);
        sorter.emit(body);
        if (sorter.hasWideRows()) {
            withWideRows.set(primitive.id());
        }
    }

    /** An empty body stays behind an ε edge, since it tells an empty array from an empty object. */
    private void emitLimited(Code.Primitive limit, int count, int frame, int body) {
        IntList edges = cut(limit, frame, body, () -> first(count, body));
        passOn(body, edges);
        if (count > 0 && !occurrences.any(body, edge -> true)) {
            store.push(Graph.EPSILON_ID, body, limit.id(), frame);
        }
    }

    private IntList cut(Code.Primitive primitive, int frame, int body, Supplier<IntList> byPosition) {
        IntList edges = graph.cuts()
                .pin(primitive, frame)
                .fold(
                        byPosition,
                        passes -> IntArrayList.toList(
                                occurrences.of(body).intStream().filter(passes)));
        graph.cuts().note(primitive, frame, edges);
        return edges;
    }

    private void passOn(int body, IntList edges) {
        edges.forEach(edge -> store.passOn(Store.NONE, Store.NONE, body, edge));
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
        IntList edges = new IntArrayList();
        int position = positionOf(index, body, edges);
        return position < 0 ? IntList.of() : IntList.of(edges.getInt(position));
    }

    private IntList beside(EdgeFunction.Element element, int body) {
        int position = positionOf(element.index(), body, new IntArrayList());
        if (position < 0) {
            return IntList.of();
        }
        IntList edges = occurrences.of(body);
        return element.part() == Part.BEFORE ? edges.subList(0, position) : edges.subList(position + 1, edges.size());
    }

    /** Where an element stands among all edges, or -1. The edges are gathered as far as they must be read. */
    private int positionOf(int index, int body, IntList edges) {
        int element = labels.intern(Label.ELEMENT);
        IntList positions = new IntArrayList();
        occurrences.any(body, edge -> {
            if (labels.require(graph.labelId(edge)) == element) {
                positions.add(edges.size());
            }
            edges.add(edge);
            return index >= 0 && positions.size() > index;
        });
        int nth = index < 0 ? positions.size() + index : index;
        return nth >= 0 && nth < positions.size() ? positions.getInt(nth) : -1;
    }
}
