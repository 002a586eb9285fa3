package dev.uncal.lang.internal.syntax;

import java.util.function.Function;

/** Writes trees as UnCAL text that parses back to the same tree, up to the spelling of names that have a serial. */
public final class Printer {
    private static final int WIDTH = 100;

    private Printer() {}

    /** The program under the comments with its directives, with no line feed at the end. */
    public static String print(Program program) {
        return program.directives().comments() + print(program.body());
    }

    public static String print(Expr expr) {
        return render(WIDTH, names -> new ExprLayouts(names).of(expr));
    }

    public static String print(Condition condition) {
        return render(WIDTH, names -> new ExprLayouts(names).labels().of(condition));
    }

    public static String print(LabelExpr label) {
        return render(WIDTH, names -> new ExprLayouts(names).labels().of(label));
    }

    /** The expression without line breaks, however long. */
    public static String oneLine(Expr expr) {
        return render(Long.MAX_VALUE, names -> new ExprLayouts(names).of(expr));
    }

    private static String render(long width, Function<PrintedNames, Layout> layOut) {
        return DeepStack.call(() -> {
            PrintedNames names = new PrintedNames();
            Layout layout = layOut.apply(names);
            if (names.separateClashes()) {
                layout = layOut.apply(names);
            }
            return layout.render(width);
        });
    }
}
