package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import io.vavr.collection.List;

/** A path in a pattern, as one {@code rec} with a marker per state of its automaton. */
record PathSearch(Names names, PathExpr path, Name label, Name below, Span span) {
    /** Determinism gives matches in the source's order, and is worth this many more states than steps. */
    private static final int SPARE_STATES = 12;

    /** The union of the body over the path's matches in the graph. */
    Expr around(Expr body, Expr graph) {
        if (IndexedPath.hasIndex(path)) {
            IndexedPath cut = IndexedPath.cut(names, path, graph);
            return new PathSearch(names, cut.rest(), label, below, span).around(body, cut.start());
        }
        Positions positions = new Positions(path);
        if (positions.matchesEmptyPath()) {
            // The empty path has no last edge to bind. One more edge above the root gives it one, and the body stays
            // single.
            PathExpr entered = new PathExpr.Sequence(List.of(new PathExpr.Step(List.empty(), true, span), path), span);
            Expr above = new Expr.Edge(new LabelExpr.Constant(Label.symbol("start"), span), graph, span);
            return new PathSearch(names, entered, label, below, span).around(body, above);
        }
        names.paths.put(label, path);
        Automaton automaton = Automaton.deterministic(positions, positions.count() + SPARE_STATES)
                .getOrElse(() -> Automaton.nondeterministic(positions));
        Expr bodies;
        if (automaton.acceptingMoves() == 1) {
            bodies = automaton.bodies(label, move -> outcome(automaton, move, body), span);
        } else {
            // Several ways can end in one edge, and must share one result.
            Name match = names.invented("match");
            Expr shared = new Expr.Var(match, span);
            bodies = new Expr.Let(
                    match, body, automaton.bodies(label, move -> outcome(automaton, move, shared), span), span);
        }
        return Core.mutualRec(label, below, bodies, automaton.marker(0), graph, span);
    }

    private Expr outcome(Automaton automaton, Automaton.Move move, Expr match) {
        List<Expr> deeper = move.next().toList().map(state -> new Expr.Output(automaton.marker(state), span));
        return Core.union(move.accepts() ? deeper.prepend(match) : deeper, span);
    }
}
