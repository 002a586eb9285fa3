package dev.uncal.optimizer.internal.reach;

import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * The variables that stand for an edge of the source, at one point of a program. An edge goes by the demand that meets it.
 *
 * @param labels the variables that hold such an edge's label
 * @param graphs those that hold its target
 * @param choices the labels that each edge may have, given the conditions passed so far
 */
record SourceBindings(Map<Name, Demand> labels, Map<Name, Demand> graphs, Map<Demand, LabelChoice> choices) {
    static final SourceBindings NONE = new SourceBindings(HashMap.empty(), HashMap.empty(), HashMap.empty());

    SourceBindings withLabel(Name name, Option<Demand> edge) {
        return new SourceBindings(bind(labels, name, edge), graphs, choices);
    }

    SourceBindings withGraph(Name name, Option<Demand> edge) {
        return new SourceBindings(labels, bind(graphs, name, edge), choices);
    }

    static <E> Map<Name, E> bind(Map<Name, E> known, Name name, Option<E> edge) {
        return edge.isDefined() ? known.put(name, edge.get()) : known.remove(name);
    }

    SourceBindings narrowed(Demand edge, LabelChoice choice) {
        return new SourceBindings(
                labels, graphs, choices.put(edge, choiceOf(edge).and(choice)));
    }

    /** What is known at a point that is reached either from here or from another point with the same variables. */
    SourceBindings or(SourceBindings other) {
        return new SourceBindings(
                labels, graphs, choices.replaceAll((edge, choice) -> choice.or(other.choiceOf(edge))));
    }

    /** Records that the edge is needed here, with so much of its target. */
    void need(Demand edge, Demand below) {
        edge.add(choiceOf(edge), below);
    }

    private LabelChoice choiceOf(Demand edge) {
        return choices.getOrElse(edge, LabelChoice.ANY);
    }
}
