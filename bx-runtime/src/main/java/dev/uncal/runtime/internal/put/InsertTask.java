package dev.uncal.runtime.internal.put;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.eval.Store;
import dev.uncal.runtime.internal.insert.Insertions;
import dev.uncal.runtime.internal.plan.Code;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Option;

/** Inserts an edge, with all that is new below it. */
record InsertTask(Request request, Edit.Insert insert, Evaluation today, Insertions insertions) implements Task {
    @Override
    public Stream<List<Way>> tiers(Draft draft) {
        return insertions
                .of(insert, draft)
                .map(tier -> tier.map(found -> {
                    List<Integer> hung = List.range(
                                    draft.edgeCount(), found.draft().edgeCount())
                            .filter(edge -> found.draft().source(edge) < draft.nodeCount());
                    return new Way(
                            found.draft(),
                            hung,
                            found.invented(),
                            found.invented().isEmpty() ? Way.Standing.PLAIN : Way.Standing.DOUBTFUL);
                }));
    }

    @Override
    public Diagnostic whyNot() {
        Store store = today.run().store();
        int node = today.runNode(insert.source());
        if (!store.isSourceNode(node)
                && today.run().plan().makers().get(store.nodeMaker(node)) instanceof Code.Document document) {
            return request.cannot("that part comes from " + document.file() + ", which is read-only")
                    .withNote(document.span(), "it is read here")
                    .withHint("edit that file itself");
        }
        Option<Code.Match> match = today.run().plan().matches().headOption();
        if (match.isDefined()) {
            return withProgramPlace(request.cannot("no source with today's matches would make the program give that there"))
                    .withNote(match.get().span(), "a put does not search for ways to make a new match")
                    .withHint("insert below a matched node, or add the new match to the source itself");
        }
        return withProgramPlace(request.cannot("no source would make the program give that there"))
                .withHint("give it the shape of its neighbours, with values that pass the program's conditions");
    }

    /** The constructor of a neighbour with the same label shows what the program can give; else any neighbour's does. */
    @Override
    public Diagnostic withProgramPlace(Diagnostic refusal) {
        Graph view = today.view();
        Stream<Integer> neighbours = Stream.range(view.firstEdge(insert.source()), view.endEdge(insert.source()));
        Option<Span> alike = neighbours
                .filter(edge -> view.label(edge).equals(insert.label()))
                .appendAll(neighbours)
                .take(1)
                .flatMap(today::constructorOf)
                .headOption()
                .map(Code.Edge::span);
        return alike.orElse(this::placeOfParent)
                .fold(() -> refusal, span -> refusal.withNote(span, "the edges there are built here"));
    }

    private Option<Span> placeOfParent() {
        int entry = new SpanningTree(today.view()).entry(insert.source());
        return entry == SpanningTree.NONE
                ? Option.none()
                : today.constructorOf(entry).map(Code.Edge::span);
    }
}
