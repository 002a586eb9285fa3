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
import dev.uncal.lang.internal.unql.tree.Template;
import dev.uncal.lang.internal.unql.tree.TemplateAsLabel;
import io.vavr.collection.List;

/** Resolves the variables of one edge label or one comparison. A graph variable stands for each label that leaves it. */
final class LabelReader extends TreeMapper {
    private record Leaving(Expr graph, Name label) {}

    private final Desugarer desugarer;
    private final QueryScope scope;
    private final Names names;
    private List<Leaving> innermostFirst = List.empty();
    private Present present;

    LabelReader(Desugarer desugarer, QueryScope scope) {
        this.desugarer = desugarer;
        this.scope = scope;
        this.names = desugarer.names;
        present = Present.of(scope, List.empty());
    }

    @Override
    public LabelExpr label(LabelExpr label) {
        return label.match(constant -> constant, this::variable, this::call);
    }

    /** Where a label stands, no sfun hides {@code string} or {@code symbol}. */
    private LabelExpr call(LabelExpr.Call call) {
        LabelFunction function = call.function();
        if (function instanceof TemplateAsLabel labels) {
            Expr result = desugarer.template(labels.graph(), scope.barred("a label"));
            return new LabelExpr.Var(
                    loopOver(result, labels.graph() instanceof Template.Call ? "total" : "value"), call.span());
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
        present = present.and(new Template.Variable(label.name().text(), label.span()));
        QueryScope.Variable variable = present.scope().variable(label.name().text(), label.span());
        return new LabelExpr.Var(
                variable.isLabel() ? variable.name() : leaving(variable.name(), label.span()), label.span());
    }

    boolean readsGraphs() {
        return !innermostFirst.isEmpty() || mayBeAbsent();
    }

    boolean mayBeAbsent() {
        return !present.isCertain();
    }

    /** The union of the body over all labels of the graph variables that were read; nothing if a variable is absent. */
    Expr forEachLabel(Expr body) {
        Expr loops = innermostFirst.foldLeft(body, (inner, leaving) -> {
            return new Expr.Rec(
                    leaving.label(),
                    names.invented("g"),
                    inner,
                    leaving.graph(),
                    leaving.graph().span());
        });
        return present.guard().apply(loops);
    }

    private Name leaving(Name graph, Span span) {
        return innermostFirst
                .find(known -> known.graph() instanceof Expr.Var variable
                        && variable.name().equals(graph))
                .fold(() -> loopOver(new Expr.Var(graph, span), graph.text()), Leaving::label);
    }

    private Name loopOver(Expr graph, String name) {
        innermostFirst = innermostFirst.prepend(new Leaving(graph, names.invented(name)));
        return innermostFirst.head().label();
    }
}
