package dev.uncal.viz.trace;

import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.lang.internal.syntax.TreeMapper;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.internal.typing.Types;
import io.vavr.collection.Vector;
import java.util.ArrayList;

/** Every expression of a program with its marker type, each before its parts. */
final class ExpressionTypes extends TreeMapper {
    private final Types types = new Types();
    private final ArrayList<TypedExpression> entries = new ArrayList<>();
    private int depth;

    private ExpressionTypes() {}

    static Vector<TypedExpression> of(TypedProgram program) {
        ExpressionTypes outline = new ExpressionTypes();
        DeepStack.call(() -> outline.expr(program.program().body()));
        return Vector.ofAll(outline.entries);
    }

    @Override
    public Expr expr(Expr expr) {
        entries.add(new TypedExpression(depth++, headOf(expr), types.of(expr).toString(), expr.span()));
        Expr same = within(expr);
        depth--;
        return same;
    }

    private static String headOf(Expr expr) {
        if (expr instanceof Expr.Edge edge) {
            return "{" + Printer.print(edge.label()) + ": …}";
        } else if (expr instanceof Expr.Input input) {
            return input.marker() + " := …";
        } else if (expr instanceof Expr.Rec rec) {
            return "rec(\\($" + rec.label().text() + ", $" + rec.graph().text() + "). …)(…)";
        } else if (expr instanceof Expr.If choice) {
            return "if " + Printer.print(choice.condition()).lines().findFirst().orElse("") + " …";
        } else if (expr instanceof Expr.Let let) {
            return "let $" + let.name().text() + " = …";
        } else if (expr instanceof Expr.LabelLet let) {
            return "llet $" + let.name().text() + " = " + Printer.print(let.value()) + " …";
        } else if (expr instanceof Expr.Union || expr instanceof Expr.Disjoint) {
            return expr instanceof Expr.Union ? "… U …" : "(…, …)";
        } else if (expr instanceof Expr.Cycle) {
            return "cycle(…)";
        } else if (expr instanceof Expr.Primitive primitive) {
            return primitive.function().name() + "(…)";
        }
        return expr instanceof Expr.Append ? "… @ …" : Printer.oneLine(expr);
    }
}
