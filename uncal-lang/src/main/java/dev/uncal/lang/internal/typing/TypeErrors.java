package dev.uncal.lang.internal.typing;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.syntax.ParameterBinder;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedSet;
import io.vavr.control.Option;

/** Words the errors of inference. */
final class TypeErrors {
    private static final int MOST_SHOWN = 8;

    private TypeErrors() {}

    static UncalException targetIsNotRooted(Expr target, MarkerType type) {
        String hint = type.inputs().isEmpty()
                ? "`()` has no node at all; `{}` is one node without edges"
                : "pick a root with `" + type.inputs().head() + " @ (...)`";
        return error(target.span(), "an edge must lead to the one root {&}, but this has " + inputs(type), hint);
    }

    static UncalException differentInputs(String what, Expr first, MarkerType expected, Expr other, MarkerType found) {
        Marker odd = expected.inputs()
                .find(marker -> !found.inputs().contains(marker))
                .orElse(() -> found.inputs().find(marker -> !expected.inputs().contains(marker)))
                .get();
        return UncalException.badInput(Diagnostic.at(
                        other.span(), what + " must have the same input markers, but this has " + show(found.inputs()))
                .withNote(first.span(), "the first has " + show(expected.inputs()))
                .withHint("give both the same roots; `(..., " + odd + " := {})` adds an empty one"));
    }

    static UncalException sharedInput(Marker marker, Expr earlier, Expr later) {
        return UncalException.badInput(Diagnostic.at(later.span(), "the input marker " + marker + " is defined twice")
                .withNote(earlier.span(), "it is first defined here")
                .withHint("graphs side by side need different markers; `U` merges roots that have the same"));
    }

    static UncalException primitiveOfOpenGraph(Expr.Primitive primitive, MarkerType type) {
        String name = "`" + primitive.function().name() + "`";
        boolean rooted = MarkerSets.isUnit(type.inputs());
        return error(
                primitive.body().span(),
                name + " needs the one root {&} and no output markers, but this has "
                        + (rooted ? "the output markers " + show(type.outputs()) : inputs(type)),
                "apply " + name + " to the finished graph, outside the `rec`, `cycle` or `@` that joins these markers");
    }

    static UncalException ambiguousProduct(Marker x1, Marker z1, Marker x2, Marker z2, Span place) {
        return error(
                place,
                "this `rec` makes the marker " + x1.times(z1) + " twice: as " + x1 + " times " + z1 + ", and as " + x2
                        + " times " + z2,
                "rename the markers of its body, so that they differ from those of its argument");
    }

    static UncalException tooManyMarkers(String amount, long limit, Span place) {
        return UncalException.limit(
                Diagnostic.at(place, "this makes " + amount + ", over the limit of " + limit)
                        .withHint(
                                "each `rec` multiplies its argument's markers; keep only the root you need, as in `&x @ rec(...)(...)`"));
    }

    static UncalException unbound(Name name, Span place, Seq<String> inScope) {
        Option<String> nearest = Spelling.nearest(name.text(), inScope);
        String hint = nearest.map(near -> "did you mean `$" + near + "`?")
                .getOrElse(() -> "the variables here are " + some(inScope.map(text -> "$" + text)));
        Diagnostic problem =
                Diagnostic.at(place, "the variable `" + name + "` is not bound").withHint(hint);
        // A data file has no source, and takes no parameters either.
        return UncalException.badInput(
                nearest.isEmpty() && inScope.contains(Name.DB.text())
                        ? problem.withHint(ParameterBinder.hintFor(name.text()))
                        : problem);
    }

    static UncalException graphAsLabel(Name name, Span place) {
        return error(
                place,
                "`" + name + "` is a graph, but a label belongs here",
                "`rec(\\($l, $sub). ...)(" + name + ")` binds `$l` to each label that leaves it");
    }

    static UncalException labelAsGraph(Name name, Span place) {
        return error(
                place,
                "`" + name + "` is a label, but a graph belongs here",
                "`{" + name + "}` is the graph with one edge of that label");
    }

    static UncalException boundTwice(Expr.Rec rec) {
        return error(
                rec.span(),
                "this `rec` binds `" + rec.label() + "` to both the label and the graph",
                "give them two names, as in `\\($l, $g)`");
    }

    private static String inputs(MarkerType type) {
        return type.inputs().isEmpty() ? "no input marker" : "the input markers " + show(type.inputs());
    }

    private static String show(SortedSet<Marker> markers) {
        return "{" + some(markers.toList()) + "}";
    }

    private static String some(Seq<?> items) {
        int hidden = items.size() - MOST_SHOWN;
        return items.take(MOST_SHOWN).mkString(", ") + (hidden > 0 ? " and " + hidden + " more" : "");
    }

    private static UncalException error(Span place, String message, String hint) {
        return UncalException.badInput(Diagnostic.at(place, message).withHint(hint));
    }
}
