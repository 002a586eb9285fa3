package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.label.Conversion;
import dev.uncal.lang.internal.label.LabelFunction;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.syntax.TreeMapper;
import dev.uncal.lang.internal.unql.tree.RootLabels;
import io.vavr.collection.List;

/** Resolves the variables of one edge label or one comparison. A graph variable stands for each label that leaves it. */
final class LabelReader extends TreeMapper {
    private record Leaving(Name graph, Name label, Span span) {}

    private final QueryScope scope;
    private final Names names;
    private List<Leaving> innermostFirst = List.empty();

    LabelReader(QueryScope scope, Names names) {
        this.scope = scope;
        this.names = names;
    }

    @Override
    public LabelExpr label(LabelExpr label) {
        return label.match(constant -> constant, this::variable, this::call);
    }

    /** Where a label stands, no sfun hides {@code string} or {@code symbol}. */
    private LabelExpr call(LabelExpr.Call call) {
        LabelFunction function = call.function();
        if (function instanceof RootLabels) {
            throw Desugarer.unsupported(call.span(), "an aggregate");
        }
        String name = function.spelling();
        if (function.notation() == LabelFunction.Notation.PREFIX
                && !(function instanceof Conversion)
                && scope.labelFunction(name).isEmpty()) {
            throw UncalException.badInput(
                    Diagnostic.at(call.span(), "`" + name + "` is an sfun here, which gives a graph and no label")
                            .withHint("name its result first, as in `$x in " + name
                                    + "(...)`, or rename it to use the built-in function"));
        }
        return within(call);
    }

    private LabelExpr variable(LabelExpr.Var label) {
        QueryScope.Variable variable = scope.variable(label.name().text(), label.span());
        return new LabelExpr.Var(
                variable.isLabel() ? variable.name() : leaving(variable.name(), label.span()), label.span());
    }

    boolean readsGraphs() {
        return !innermostFirst.isEmpty();
    }

    /** The union of the body over all labels of the graph variables that were read. */
    Expr forEachLabel(Expr body) {
        return innermostFirst.foldLeft(body, (inner, leaving) -> {
            Expr graph = new Expr.Var(leaving.graph(), leaving.span());
            return new Expr.Rec(leaving.label(), names.invented("g"), inner, graph, leaving.span());
        });
    }

    private Name leaving(Name graph, Span span) {
        if (!innermostFirst.exists(known -> known.graph().equals(graph))) {
            innermostFirst = innermostFirst.prepend(new Leaving(graph, names.invented(graph.text()), span));
        }
        return innermostFirst.find(known -> known.graph().equals(graph)).get().label();
    }
}
