package dev.uncal.optimizer.internal.reach;

import dev.uncal.lang.format.Reach;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.Predicate;

/**
 * What is known of one record at a point of a program. The edges met below the record go by their places in {@code edges}.
 *
 * @param labels the variables that hold a label of the source, with its edge or {@link #OUTSIDE}
 * @param graphs those that hold the record, as {@link #RECORD}, or the target of an edge below it
 * @param compared the first edge whose label was compared with a value
 */
record RecordScope(Map<Name, Integer> labels, Map<Name, Integer> graphs, Vector<Step> edges, Option<Integer> compared) {
    static final int RECORD = -1;
    static final int OUTSIDE = -2;

    /** An edge that leaves the target of another, and the tests that its label has passed. */
    record Step(int above, LabelTests tests) {}

    static RecordScope of(Name record, Iterable<Name> sourceLabels) {
        return new RecordScope(
                List.ofAll(sourceLabels).toMap(name -> name, name -> OUTSIDE),
                HashMap.of(record, RECORD),
                Vector.empty(),
                Option.none());
    }

    RecordScope withLabel(Name name, Option<Integer> edge) {
        return new RecordScope(SourceBindings.bind(labels, name, edge), graphs, edges, compared);
    }

    RecordScope withGraph(Name name, Option<Integer> edge) {
        return new RecordScope(labels, SourceBindings.bind(graphs, name, edge), edges, compared);
    }

    RecordScope withVariablesOf(RecordScope other) {
        return new RecordScope(other.labels, other.graphs, edges, compared);
    }

    /** With one more edge, whose number is the old count of edges. */
    RecordScope withEdgeBelow(int above) {
        return new RecordScope(labels, graphs, edges.append(new Step(above, LabelTests.NONE)), compared);
    }

    RecordScope passing(int edge, LabelTests.Comparison comparison) {
        if (edge == OUTSIDE) {
            return this;
        }
        return new RecordScope(
                labels,
                graphs,
                edges.update(edge, step -> new Step(step.above, step.tests.and(comparison))),
                compared.orElse(Option.when(Labels.isValue(comparison.constant()), edge)));
    }

    /** A path that the record must have for the program to come here. One of keys alone would seldom repay the search. */
    Option<Reach.Witness> witness() {
        return compared.map(last -> {
            List<Predicate<Label>> steps = List.empty();
            for (int edge = last; edge != RECORD; edge = edges.get(edge).above) {
                steps = steps.prepend(edges.get(edge).tests);
            }
            return new Reach.Witness(steps.toVector());
        });
    }
}
