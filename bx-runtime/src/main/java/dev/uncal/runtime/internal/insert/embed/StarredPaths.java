package dev.uncal.runtime.internal.insert.embed;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.draft.Draft;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Makes a new record below a star, as in {@code _*.name}, by copying the last steps of the way to a neighbour. */
record StarredPaths(Demands demands, EmbeddingContext setting) {
    /** A new record of a node, and the labels from there down. A map's new member has no label yet. */
    record Branch(int node, List<Label> labels) {}

    /** Where the next demand, which stands for a run of edges from this node, could end in a new record. */
    List<Branch> branches(Partial partial, int from) {
        if (!demands.loops(partial.next()) || partial.draft().isNewNode(from)) {
            return List.empty();
        }
        Graph source = partial.draft().graph();
        Option<Label> next = demands.below(partial.next()).headOption().flatMap(partial::labelOf);
        return setting.neighbours()
                .edges()
                .filter(edge -> next.contains(source.label(edge)))
                .map(edge -> upTo(from, source.source(edge), source))
                .filter(List::nonEmpty)
                .map(run -> branch(run, partial.draft()))
                .distinct();
    }

    /** The edges between the two, the lowest first; none if the node is not below the top. */
    private List<Integer> upTo(int top, int node, Graph source) {
        List<Integer> run = List.empty();
        for (int at = node; at != top; at = source.source(run.head())) {
            Option<Integer> entry = setting.conventions().entry(at);
            if (entry.isEmpty()) {
                return List.empty();
            }
            run = run.prepend(entry.get());
        }
        return run.reverse();
    }

    /** The record is the innermost edge that repeats. */
    private Branch branch(List<Integer> run, Draft draft) {
        int record = run.indexWhere(edge -> setting.form().repeats(draft, draft.source(edge), draft.label(edge)));
        return record < 0
                ? new Branch(draft.source(run.head()), List.empty())
                : new Branch(
                        draft.source(run.get(record)),
                        run.take(record + 1).reverse().map(draft::label));
    }
}
