package dev.uncal.lang.internal.syntax;

import static dev.uncal.lang.internal.syntax.Layout.bracket;
import static dev.uncal.lang.internal.syntax.Layout.concat;
import static dev.uncal.lang.internal.syntax.Layout.group;
import static dev.uncal.lang.internal.syntax.Layout.indent;
import static dev.uncal.lang.internal.syntax.Layout.join;
import static dev.uncal.lang.internal.syntax.Layout.parenthesizeIf;
import static dev.uncal.lang.internal.syntax.Layout.space;
import static dev.uncal.lang.internal.syntax.Layout.text;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;

/** Lays out graph expressions, with parentheses only where the precedences call for them. */
final class ExprLayouts {
    /** From loose to tight. */
    private enum Precedence {
        BINDING,
        UNION,
        IF,
        APPEND,
        ATOM
    }

    private final PrintedNames names;

    ExprLayouts(PrintedNames names) {
        this.names = names;
    }

    LabelLayouts labels() {
        return new LabelLayouts(names, this);
    }

    Layout of(Expr expr) {
        if (expr instanceof Expr.Leaf) {
            return text("{}");
        } else if (expr instanceof Expr.Nothing) {
            return text("()");
        } else if (expr instanceof Expr.Output output) {
            return text(output.marker().toString());
        } else if (expr instanceof Expr.Var variable) {
            return text(names.use(variable.name()));
        } else if (expr instanceof Expr.Doc doc) {
            return text("doc(" + Label.text(doc.file()) + ")");
        } else if (expr instanceof Expr.Match match) {
            return concat(
                    text("match(" + Label.text(match.file()) + ", " + Label.symbol(match.pattern())),
                    match.document().fold(() -> text(")"), doc -> concat(text(", "), of(doc), text(")"))));
        } else if (expr instanceof Expr.Edge edge) {
            return concat(text("{"), member(edge), text("}"));
        } else if (expr instanceof Expr.Input input) {
            return after(text(input.marker() + " :="), input.body(), Precedence.BINDING);
        } else if (expr instanceof Expr.Union union) {
            return union(union);
        } else if (expr instanceof Expr.Disjoint disjoint) {
            return bracket("(", disjoint.operands().map(this::of), ")");
        } else if (expr instanceof Expr.Append append) {
            return concat(at(Precedence.APPEND, append.upper()), appended(append.lower()));
        } else if (expr instanceof Expr.Cycle cycle) {
            return call("cycle", cycle.body());
        } else if (expr instanceof Expr.Primitive primitive) {
            return primitive(primitive);
        } else if (expr instanceof Expr.If choice) {
            return group(choices("if ", choice));
        } else if (expr instanceof Expr.Let let) {
            return binding("let ", let.name(), hanging(let.value(), Precedence.BINDING), let.body());
        } else if (expr instanceof Expr.LabelLet let) {
            return binding("llet ", let.name(), concat(text(" "), labels().of(let.value())), let.body());
        }
        return recursion((Expr.Rec) expr);
    }

    /** A call's own parentheses serve a tuple too. */
    Layout call(String function, Expr argument) {
        if (argument instanceof Expr.Disjoint) {
            return concat(text(function), of(argument));
        }
        return argument instanceof Expr.Var
                ? concat(text(function + "("), of(argument), text(")"))
                : bracket(function + "(", List.of(of(argument)), ")");
    }

    private Layout member(Expr.Edge edge) {
        Layout label = labels().ofEdge(edge.label());
        return edge.target() instanceof Expr.Leaf
                ? label
                : after(concat(label, text(":")), edge.target(), Precedence.BINDING);
    }

    private Layout union(Expr.Union union) {
        return isBraces(union)
                ? bracket("{", union.operands().map(edge -> member((Expr.Edge) edge)), "}")
                : group(join(union.operands().map(operand -> at(Precedence.IF, operand)), concat(space(), text("U "))));
    }

    /** Anything longer than a variable has places of its own to break at. */
    private Layout appended(Expr lower) {
        Layout operand = at(Precedence.ATOM, lower);
        return lower instanceof Expr.Var ? group(space(), text("@ "), operand) : concat(text(" @ "), operand);
    }

    private Layout choices(String opening, Expr.If choice) {
        Layout test = concat(text(opening), indent(labels().of(choice.condition())), text(" then"));
        return concat(
                branch(test, choice.then(), Precedence.BINDING),
                space(),
                choice.otherwise() instanceof Expr.If next
                        ? choices("else if ", next)
                        : branch(text("else"), choice.otherwise(), Precedence.IF));
    }

    private Layout branch(Layout head, Expr body, Precedence least) {
        return concat(head, group(indent(space(), at(least, body))));
    }

    private Layout binding(String keyword, Name name, Layout value, Expr body) {
        Layout head = text(keyword + names.bind(name) + " =");
        Layout scope = of(body);
        names.unbind(name);
        return group(head, value, text(" in"), space(), scope);
    }

    private Layout recursion(Expr.Rec rec) {
        names.keepApart(rec.label(), rec.graph());
        Layout head = text("rec(\\(" + names.bind(rec.label()) + ", " + names.bind(rec.graph()) + ").");
        Layout body = hanging(rec.body(), Precedence.BINDING);
        names.unbind(rec.graph());
        names.unbind(rec.label());
        return concat(head, body, text(")"), call("", rec.argument()));
    }

    private Layout after(Layout head, Expr body, Precedence least) {
        return concat(head, hanging(body, least));
    }

    /** A space and the expression. If it is too long, it breaks inside its brackets, or else moves to the next line. */
    private Layout hanging(Expr expr, Precedence least) {
        return precedence(expr) == Precedence.ATOM && !(expr instanceof Expr.Rec)
                ? concat(text(" "), of(expr))
                : group(indent(space(), at(least, expr)));
    }

    private Layout at(Precedence least, Expr expr) {
        return parenthesizeIf(precedence(expr).compareTo(least) < 0, of(expr));
    }

    private static Precedence precedence(Expr expr) {
        if (expr instanceof Expr.Input || expr instanceof Expr.Let || expr instanceof Expr.LabelLet) {
            return Precedence.BINDING;
        } else if (expr instanceof Expr.Union union && !isBraces(union)) {
            return Precedence.UNION;
        } else if (expr instanceof Expr.If) {
            return Precedence.IF;
        }
        return expr instanceof Expr.Append ? Precedence.APPEND : Precedence.ATOM;
    }

    private static boolean isBraces(Expr.Union union) {
        return union.operands().forAll(Expr.Edge.class::isInstance);
    }

    private Layout primitive(Expr.Primitive primitive) {
        List<Layout> constants = primitive.function().arguments().map(constant -> text(constant.toString()));
        return bracket(primitive.function().name() + "(", constants.prepend(of(primitive.body())), ")");
    }
}
