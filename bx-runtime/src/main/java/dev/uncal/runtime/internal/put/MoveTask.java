package dev.uncal.runtime.internal.put;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.insert.Neighbours;
import dev.uncal.runtime.internal.provenance.Routes;
import dev.uncal.runtime.internal.provenance.Witness;
import io.vavr.collection.List;
import io.vavr.collection.Stream;

/** Moves an element within its array. A witness of it must stand in one source array with a witness of its new neighbour. */
record MoveTask(Request request, int moved, Evaluation today, Routes routes) implements Task {
    @Override
    public Turn turn() {
        return Turn.PLACED;
    }

    @Override
    public Stream<List<Way>> tiers(Draft draft) {
        Graph source = draft.graph();
        Neighbours neighbours = Neighbours.of(today, routes, (Edit.Insert) request.edit());
        List<Integer> elements = routes.of(moved)
                .appendAll(today.witnessesOf(moved))
                .flatMap(Witness::edges)
                .distinct()
                .filter(edge -> source.label(edge) == Label.ELEMENT
                        && !draft.deleted().contains(edge)
                        && !neighbours
                                .without(edge)
                                .leaving(source.source(edge))
                                .isEmpty());
        return elements.toStream().map(edge -> {
            int array = source.source(edge);
            int place = neighbours.without(edge).placeAt(array, Label.ELEMENT);
            Draft after = draft.delete(edge).insert(array, Label.ELEMENT, source.target(edge), place);
            return List.of(new Way(after, List.of(draft.edgeCount()), List.empty(), Way.Standing.PLAIN));
        });
    }

    @Override
    public Diagnostic whyNot() {
        return withProgramPlace(request.cannot("it and its new neighbours do not come from one array of the source"))
                .withHint(
                        "only elements of one source array can change places; to change values, edit them one put at a time");
    }

    @Override
    public Diagnostic withProgramPlace(Diagnostic refusal) {
        return today.constructorOf(moved)
                .fold(() -> refusal, built -> refusal.withNote(built.span(), "the edge is built here"));
    }
}
