package dev.uncal.optimizer.internal.rule;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Expr;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.collection.SortedSet;
import io.vavr.collection.Stream;
import java.util.function.Function;

/**
 * Does the work of {@code @} on the tree: replaces each output marker by its plug, or by {@code {}} if it has none. Where
 * markers come out of a variable or a {@code rec}, it falls back on an {@code @} for that part alone.
 */
public final class Plugging {
    private final Context context;
    private final Map<Marker, Expr> plugs;

    public Plugging(Context context, Map<Marker, Expr> plugs) {
        this.context = context;
        this.plugs = plugs;
    }

    /** Whether the markers of this node's own making cannot be reached in the tree. */
    public boolean fallsBackAt(Expr expr) {
        return expr instanceof Expr.Var || (expr instanceof Expr.Rec rec && !onlyLosesOutputsOfArgument(rec));
    }

    public Expr into(Expr expr) {
        Span span = expr.span();
        if (context.outputs(expr).forAll(this::staysAsItIs)) {
            return expr;
        } else if (expr instanceof Expr.Output output) {
            return plug(output.marker(), span);
        } else if (fallsBackAt(expr)) {
            SortedSet<Marker> plugged = context.outputs(expr).filter(plugs::containsKey);
            return new Expr.Append(expr, ExprShapes.forEach(plugged, marker -> plug(marker, span), span), span);
        } else if (expr instanceof Expr.Rec rec) {
            return ExprShapes.over(rec, new Plugging(context, HashMap.empty()).into(rec.argument()));
        } else if (expr instanceof Expr.Append append) {
            return new Expr.Append(append.upper(), into(append.lower()), span);
        } else if (expr instanceof Expr.If choice) {
            return new Expr.If(choice.condition(), into(choice.then()), into(choice.otherwise()), span);
        } else if (expr instanceof Expr.Let let) {
            return new Expr.Let(let.name(), let.value(), into(let.body()), span);
        } else if (expr instanceof Expr.Cycle cycle) {
            return intoCycle(cycle);
        }
        return ExprShapes.mapChildren(expr, this::into);
    }

    /** How many places would get the marker's plug in one evaluation, of which only one branch of an {@code if} is part. */
    public int occurrences(Marker marker, Expr expr) {
        if (!context.outputs(expr).contains(marker)) {
            return 0;
        } else if (expr instanceof Expr.Append append) {
            return occurrences(marker, append.lower());
        } else if (expr instanceof Expr.If choice) {
            return Math.max(occurrences(marker, choice.then()), occurrences(marker, choice.otherwise()));
        } else if (expr instanceof Expr.Let let) {
            return occurrences(marker, let.body());
        } else if (expr instanceof Expr.Output || expr instanceof Expr.Var || expr instanceof Expr.Rec) {
            return 1;
        }
        return ExprShapes.children(expr).foldLeft(0, (sum, child) -> sum + occurrences(marker, child));
    }

    private Expr plug(Marker marker, Span span) {
        return plugs.get(marker).map(context::copy).getOrElse(new Expr.Leaf(span));
    }

    private boolean staysAsItIs(Marker marker) {
        return plugs.get(marker)
                .exists(plug ->
                        plug instanceof Expr.Output output && output.marker().equals(marker));
    }

    /** With its graph variable in use, the body would see the argument's markers go. */
    private boolean onlyLosesOutputsOfArgument(Expr.Rec rec) {
        return !context.outputs(rec).exists(plugs::containsKey)
                && !Variables.usesItsGraph(rec)
                && !fallsBackAt(rec.argument());
    }

    /** The cycle would capture a plug's outputs that are also its own inputs. Then those are renamed, and restored outside. */
    private Expr intoCycle(Expr.Cycle cycle) {
        Span span = cycle.span();
        SortedSet<Marker> own = context.inputs(cycle);
        Map<Marker, Expr> used = plugs.filterKeys(context.outputs(cycle)::contains);
        Set<Marker> incoming = used.values().flatMap(context::outputs).toSet();
        Marker prefix = incoming.exists(own::contains) ? prefixAvoiding(incoming, own) : Marker.DEFAULT;
        Function<Marker, Expr> renamed = marker -> new Expr.Output(prefix.times(marker), span);
        Expr body = new Plugging(context, own.toMap(marker -> marker, renamed).merge(used)).into(cycle.body());
        if (prefix.isDefault()) {
            return new Expr.Cycle(body, span);
        }
        return new Expr.Append(
                ExprShapes.forEach(own, renamed, span), new Expr.Cycle(new Expr.Input(prefix, body, span), span), span);
    }

    private static Marker prefixAvoiding(Set<Marker> taken, SortedSet<Marker> own) {
        return Stream.from(1)
                .map(number -> Marker.of("tmp" + number))
                .find(prefix -> own.forAll(marker -> !taken.contains(prefix.times(marker))))
                .get();
    }
}
