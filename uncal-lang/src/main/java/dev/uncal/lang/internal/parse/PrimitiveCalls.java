package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Aggregation;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.lang.internal.syntax.EdgeFunction.Direction;
import dev.uncal.lang.internal.syntax.EdgeFunction.Part;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.Function;

/** Reads {@code name(graph, constants...)}. Without a parenthesis these names are labels. */
final class PrimitiveCalls {
    /** The reader gives nothing if the constants do not fit. */
    private record Form(String example, Function<List<Label>, Option<EdgeFunction>> reader) {}

    private static final Map<String, Form> FORMS = HashMap.of(
            "sort",
            new Form("`sort(rows, asc, desc)`, with a direction for each key", PrimitiveCalls::sort),
            "limit",
            new Form(
                    "`limit(graph, 10)`, with a whole number that is not negative",
                    given -> oneInt(given).filter(count -> count >= 0).map(EdgeFunction.Limit::new)),
            "element",
            element("element", Part.ELEMENT),
            "before",
            element("before", Part.BEFORE),
            "after",
            element("after", Part.AFTER));

    private PrimitiveCalls() {}

    static boolean isName(String word) {
        return formOf(word).isDefined();
    }

    static Expr call(String name, Expr body, List<LabelExpr> constants, Span span) {
        Form form = formOf(name).get();
        EdgeFunction function = form.reader()
                .apply(constants.map(constant -> ((LabelExpr.Constant) constant).value()))
                .getOrElseThrow(() -> SyntaxErrors.error(
                        span, "`" + name + "` cannot take these arguments", "write " + form.example()));
        return new Expr.Primitive(function, body, span);
    }

    private static Option<Form> formOf(String name) {
        return FORMS.get(name)
                .orElse(() -> Aggregation.spelled(name)
                        .map(aggregation -> new Form(
                                "`" + name + "(graph)`",
                                given -> Option.when(given.isEmpty(), new EdgeFunction.Aggregate(aggregation)))));
    }

    private static Form element(String name, Part part) {
        return new Form(
                "`" + name + "(graph, 0)`, with a whole number",
                given -> oneInt(given).map(index -> new EdgeFunction.Element(index, part)));
    }

    private static Option<EdgeFunction> sort(List<Label> words) {
        return Option.traverse(
                        words,
                        word -> List.of(Direction.values())
                                .find(direction -> direction.word().equals(word)))
                .filter(directions -> !directions.isEmpty())
                .map(directions -> new EdgeFunction.Sort(directions.toList()));
    }

    private static Option<Integer> oneInt(List<Label> given) {
        return given.size() == 1
                        && given.head() instanceof Label.Int whole
                        && whole.value().bitLength() < Integer.SIZE
                ? Option.some(whole.value().intValue())
                : Option.none();
    }
}
