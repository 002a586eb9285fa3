package dev.uncal.viz.internal.report;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.lang.internal.syntax.TreeMapper;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.internal.typing.Types;
import io.vavr.collection.Vector;
import java.util.ArrayList;

/** Every expression of a program with its marker type, each before its parts. */
final class Outline extends TreeMapper {
    record Entry(int depth, String head, MarkerType type, Span place) {}

    private final Types types = new Types();
    private final ArrayList<Entry> entries = new ArrayList<>();
    private int depth;

    private Outline() {}

    static Vector<Entry> of(TypedProgram program) {
        Outline outline = new Outline();
        DeepStack.call(() -> outline.expr(program.program().body()));
        return Vector.ofAll(outline.entries);
    }

    @Override
    public Expr expr(Expr expr) {
        entries.add(new Entry(depth++, headOf(expr), types.of(expr), expr.span()));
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
        } else if (expr instanceof Expr.Cycle || expr instanceof Expr.Distinct) {
            return expr instanceof Expr.Cycle ? "cycle(…)" : "distinct(…)";
        }
        return expr instanceof Expr.Append ? "… @ …" : Printer.oneLine(expr);
    }
}
