package dev.uncal.runtime.internal.put.law;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.plan.Recursion;
import dev.uncal.runtime.internal.provenance.Witness;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.Routes;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** The source edges whose labels {@code keep} protects. */
public final class KeptLabels {
    private final Evaluation today;
    private final Graph source;
    private final java.util.Map<Integer, String> variableOf = new java.util.HashMap<>();

    public KeptLabels(Evaluation today, Routes routes, List<String> variables) {
        this.today = today;
        source = today.source().graph();
        for (int edge = 0; variables.nonEmpty() && edge < today.view().edgeCount(); edge++) {
            for (Witness witness : routes.of(edge).appendAll(today.witnessesOf(edge))) {
                witness.binders()
                        .forEach(binder ->
                                variables.filter(binder::binds).forEach(variable -> note(witness, binder, variable)));
            }
        }
    }

    /** A variable for a graph stands for the labels at its root, as {@code $n} does in <code>{name: $n}</code>. */
    private void note(Witness witness, Recursion binder, String variable) {
        for (int edge : witness.edges()) {
            int node = source.target(edge);
            List<Integer> edges = binder.syntax().label().text().equals(variable)
                    ? List.of(edge)
                    : List.range(source.firstEdge(node), source.endEdge(node));
            edges.forEach(kept -> variableOf.put(kept, variable));
        }
    }

    public boolean contains(int edge) {
        return variableOf.containsKey(edge);
    }

    /** The first kept edge that these labels would change. */
    public Option<Integer> changedBy(Map<Integer, Label> labels) {
        return variableOf.isEmpty()
                ? Option.none()
                : labels.find(entry -> contains(entry._1()) && !entry._2().equals(source.label(entry._1())))
                        .map(entry -> entry._1());
    }

    public Option<Verdict> objection(Draft draft) {
        return changedBy(draft.renamed())
                .map(edge -> new Verdict.Impossible(
                        "it would rename a label that is kept",
                        Diagnostic.at(today.source().placeOf(edge), describe(edge))));
    }

    public String describe(int edge) {
        return source.label(edge) + " is kept, as the label of $" + variableOf.get(edge);
    }
}
