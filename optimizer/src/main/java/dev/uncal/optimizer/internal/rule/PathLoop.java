package dev.uncal.optimizer.internal.rule;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Expr;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** {@code &s0 @ rec(\($l, $g). (&s0 := b0, &s1 := b1, ...))(e)}, which is what a path becomes. */
public record PathLoop(Marker start, Expr.Rec rec, List<Expr.Input> states) {
    public static Option<PathLoop> of(Expr expr, Context context) {
        if (expr instanceof Expr.Append append
                && append.upper() instanceof Expr.Output entry
                && append.lower() instanceof Expr.Rec rec
                && context.isRooted(rec.argument())
                && context.isClosed(rec.argument())
                && context.inputs(rec.body()).contains(entry.marker())) {
            List<Expr> parts = rec.body() instanceof Expr.Disjoint tuple ? tuple.operands() : List.of(rec.body());
            return Option.when(
                    parts.forAll(part -> part instanceof Expr.Input state && context.isRooted(state.body())),
                    () -> new PathLoop(entry.marker(), rec, parts.map(Expr.Input.class::cast)));
        }
        return Option.none();
    }

    public Expr bodyOf(Marker state) {
        return states.find(each -> each.marker().equals(state)).get().body();
    }

    /** Whether each state leads only to later ones, so that it reads a bounded number of edges in a row. */
    public boolean isBounded(Context context) {
        List<Marker> order = states.map(Expr.Input::marker);
        return states.forAll(
                state -> context.outputs(state).forAll(next -> order.indexOf(next) > order.indexOf(state.marker())));
    }

    /** The search from another state in another graph, without the states that it cannot reach. */
    public Expr from(Marker state, Expr graph, Context context) {
        Span span = rec.span();
        Expr.Rec moved = ExprShapes.over(rec, graph);
        if (context.isClosed(bodyOf(state))) {
            return ExprShapes.withBody(moved, bodyOf(state));
        }
        Set<Marker> reached = HashSet.empty();
        for (Set<Marker> more = HashSet.of(state); !more.equals(reached); ) {
            reached = more;
            more = reached.addAll(reached.flatMap(each -> context.outputs(bodyOf(each))));
        }
        Set<Marker> kept = reached;
        Expr body = ExprShapes.disjoint(List.narrow(states.filter(each -> kept.contains(each.marker()))), span);
        return new Expr.Append(new Expr.Output(state, span), ExprShapes.withBody(moved, body), span);
    }
}
