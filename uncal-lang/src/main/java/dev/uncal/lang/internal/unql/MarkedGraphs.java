package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.typing.Types;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.List;

/**
 * UnCAL's constructors in a template. The {@code rec} that a query or a function becomes would take any marker in its body
 * for one of its own, so no marker may leave the outermost constructor there.
 */
record MarkedGraphs(Desugarer desugarer, QueryScope scope) {
    Expr translate(Template.Marked marked) {
        Span span = marked.span();
        List<Expr> operands = marked.operands().map(this::operand);
        if (marked instanceof Template.Output output) {
            return checked(new Expr.Output(output.marker(), span));
        } else if (marked instanceof Template.Input input) {
            return checked(new Expr.Input(input.marker(), operands.head(), span));
        } else if (marked instanceof Template.Append) {
            return checked(new Expr.Append(operands.head(), operands.last(), span));
        }
        return checked(operands.isEmpty() ? new Expr.Nothing(span) : new Expr.Disjoint(operands, span));
    }

    Expr cycle(Template.Call call) {
        return checked(new Expr.Cycle(operand(call.argument()), call.span()));
    }

    private Expr operand(Template template) {
        return desugarer.template(
                template, scope.barred("a constructor with markers").allowingMarkers());
    }

    private Expr checked(Expr graph) {
        if (scope.allowsMarkers()) {
            return graph;
        }
        MarkerType type = new Types().of(graph);
        if (!type.equals(MarkerType.CLOSED)) {
            throw UncalException.badInput(Diagnostic.at(
                            graph.span(),
                            "a graph here needs the one root `&` and no holes, but this has the type " + type)
                    .withNote("no marker leaves or enters a query, a function, a condition or the value of a `let`")
                    .withHint("close it on the spot, as in `&r @ cycle(&r := {next: &r})`"));
        }
        return graph;
    }
}
