package dev.uncal.lang.internal.syntax;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Puts the parameters' values into one program's tree, so that they are never read as program text. Each use becomes a
 * constant at the variable's own place, and no later step knows of parameters.
 */
public final class ParameterBinder extends TreeMapper {
    private final Parameters parameters;
    private Set<String> used = HashSet.empty();
    private Set<Name> shadowed = HashSet.empty();

    public ParameterBinder(Parameters parameters) {
        this.parameters = parameters;
    }

    /** What an unbound variable's error suggests. */
    public static String hintFor(String name) {
        return "to give it a value from outside, use --arg " + name + "=TEXT";
    }

    public Parameters parameters() {
        return parameters;
    }

    public Program bind(Program program) {
        return parameters.values().isEmpty() ? program : program.withBody(DeepStack.call(() -> expr(program.body())));
    }

    /** Those that the program has used so far. */
    public Parameters used() {
        return new Parameters(parameters.values().filterKeys(used::contains));
    }

    /** A warning for each of the others. A pattern's variable of nearly that name is the likely mistake. */
    public List<Diagnostic> warnings(Set<String> variables) {
        return parameters.values().keySet().removeAll(used).toList().map(name -> {
            Diagnostic warning = Diagnostic.of("warning: the program does not use the parameter `$" + name + "`");
            return variables.contains(name)
                    ? warning.withNote("it binds a variable of that name itself")
                    : Spelling.nearest(name, variables.toSortedSet())
                            .fold(() -> warning, near -> warning.withHint("did you mean `$" + near + "`?"));
        });
    }

    /** The label of a parameter that is used as one. */
    public Label labelOf(String name, Span place) {
        return use(name)
                .scalar()
                .getOrElseThrow(() -> UncalException.badInput(
                        Diagnostic.at(place, "`$" + name + "` is an array or an object, but a label belongs here")
                                .withHint("give it a string or a number, or take it apart first")));
    }

    @Override
    public Expr expr(Expr expr) {
        if (expr instanceof Expr.Var variable && isParameter(variable.name())) {
            return graphOf(use(variable.name().text()), expr.span());
        } else if (expr instanceof Expr.Let let) {
            Expr body = under(List.of(let.name()), () -> expr(let.body()));
            return new Expr.Let(let.name(), expr(let.value()), body, expr.span());
        } else if (expr instanceof Expr.LabelLet let) {
            Expr body = under(List.of(let.name()), () -> expr(let.body()));
            return new Expr.LabelLet(let.name(), label(let.value()), body, expr.span());
        } else if (expr instanceof Expr.Rec rec) {
            Expr body = under(List.of(rec.label(), rec.graph()), () -> expr(rec.body()));
            return new Expr.Rec(rec.label(), rec.graph(), body, expr(rec.argument()), expr.span());
        }
        return within(expr);
    }

    @Override
    public LabelExpr label(LabelExpr label) {
        return label instanceof LabelExpr.Var variable && isParameter(variable.name())
                ? new LabelExpr.Constant(labelOf(variable.name().text(), label.span()), label.span())
                : within(label);
    }

    /** The value of a variable that no binder of the program has made, if it is a parameter. */
    public Option<Parameters.Value> valueOf(Name name) {
        return parameters.values().get(name.text()).filter(value -> name.serial() == 0);
    }

    private boolean isParameter(Name name) {
        return valueOf(name).isDefined() && !shadowed.contains(name);
    }

    private Parameters.Value use(String name) {
        used = used.add(name);
        return parameters.values().get(name).get();
    }

    private Expr under(List<Name> binders, Supplier<Expr> body) {
        Set<Name> around = shadowed;
        shadowed = around.addAll(binders);
        Expr bound = body.get();
        shadowed = around;
        return bound;
    }

    private static Expr graphOf(Parameters.Value value, Span span) {
        if (value.isEmptyArray()) {
            // A node without edges is written as an array only if it could have had elements.
            Expr element = new Expr.Edge(new LabelExpr.Constant(Label.ELEMENT, span), new Expr.Leaf(span), span);
            return new Expr.Primitive(new EdgeFunction.Limit(0), element, span);
        }
        List<Expr> edges = value.members()
                .map(member -> new Expr.Edge(
                        new LabelExpr.Constant(member.label(), span), graphOf(member.below(), span), span));
        return edges.isEmpty() ? new Expr.Leaf(span) : edges.size() == 1 ? edges.head() : new Expr.Union(edges, span);
    }
}
