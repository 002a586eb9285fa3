package dev.uncal.api;

import dev.uncal.lang.format.Reach;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.optimizer.internal.Rewriting;
import dev.uncal.optimizer.internal.rule.Fusion;
import dev.uncal.optimizer.internal.rule.Omission;
import dev.uncal.optimizer.internal.rule.RewriteStep;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/** Writes a rewritten program between comments that tell how it came about. */
final class OptimizerComments {
    private static final int HEAD = 70;
    private static final int TAIL = 40;
    private static final String GAP = " ... ";
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    private OptimizerComments() {}

    static String of(Rewriting rewriting, Option<Reach> reach) {
        String steps = rewriting.steps().isEmpty()
                ? comment("No step was taken.") + "\n"
                : rewriting
                        .steps()
                        .zipWithIndex((step, index) -> describe(index + 1, step))
                        .mkString();
        String fusions = rewriting
                .fusions()
                .toList()
                .map(count -> count._2() + " " + describe(count._1()))
                .mkString("Fusions: ", ", ", "");
        String omissions =
                rewriting.omissions().map(OptimizerComments::describe).mkString();
        return steps + omissions + Printer.print(rewriting.program().program()) + "\n\n"
                + reach.map(ReachTable::of).getOrElse("")
                + comment(fusions).stripTrailing();
    }

    private static String describe(int number, RewriteStep step) {
        return comment(number + ". " + step.rule() + " at " + step.place())
                + comment("   because " + step.fact())
                + comment("   before  " + abridged(step.before()))
                + comment("   after   " + abridged(step.after()))
                + "\n";
    }

    private static String describe(Omission omission) {
        return comment("Left out: " + omission.rule() + " at " + omission.place())
                + comment("   because " + omission.reason())
                + "\n";
    }

    private static String describe(Fusion kind) {
        return switch (kind) {
            case FIRST -> "by the first rule";
            case SECOND -> "by the second rule";
            case PROMOTED -> "by the second promoted to the first";
        };
    }

    /** Keeps whole words at both ends, since a {@code rec}'s argument and an {@code @}'s plug come last. */
    private static String abridged(Expr term) {
        String text = Printer.oneLine(term);
        if (text.codePointCount(0, text.length()) <= HEAD + GAP.length() + TAIL) {
            return text;
        }
        String head = text.substring(0, text.offsetByCodePoints(0, HEAD));
        String tail = text.substring(text.offsetByCodePoints(text.length(), -TAIL));
        int lastSpace = head.lastIndexOf(' ');
        return (lastSpace < 0 ? head : head.substring(0, lastSpace)) + GAP + tail.substring(tail.indexOf(' ') + 1);
    }

    /** A line break in a file's name must not end the comment. */
    static String comment(String text) {
        return "// " + LINE_BREAK.matcher(text).replaceAll(" ") + "\n";
    }
}
