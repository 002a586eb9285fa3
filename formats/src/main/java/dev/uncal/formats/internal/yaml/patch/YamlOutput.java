package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.lang.format.layout.TextLayout;
import java.util.ArrayDeque;
import java.util.List;

/**
 * The text being written, and the steps that remain. Like {@link YamlLines}, it puts a break before every line; the first one
 * is dropped at the end. Steps wait on a stack of their own, so that no nesting is too deep.
 */
final class YamlOutput {
    private final YamlLines original;
    private final String lineEnd;
    private final StringBuilder text = new StringBuilder();
    private final ArrayDeque<Runnable> steps = new ArrayDeque<>();
    private boolean joinsNext;

    YamlOutput(YamlLines original, String lineEnd) {
        this.original = original;
        this.lineEnd = lineEnd;
    }

    /** Has these steps run in order, right after the present one. Whatever must follow them has to be among them. */
    void then(List<Runnable> next) {
        for (int index = next.size() - 1; index >= 0; index--) {
            steps.push(next.get(index));
        }
    }

    String run(Runnable first) {
        steps.push(first);
        while (!steps.isEmpty()) {
            steps.pop().run();
        }
        boolean isCrLf = text.length() > 1 && text.charAt(0) == '\r' && text.charAt(1) == '\n';
        return text.substring(Math.min(text.length(), isCrLf ? 2 : 1));
    }

    /** Writes new text, whose line feeds become the file's line ends. */
    void append(String more) {
        write(more.replace("\n", lineEnd));
    }

    /** Writes text that has its own line ends. */
    void verbatim(String more) {
        write(more);
    }

    /** The same, with its lines moved as by {@link #copy}. */
    void verbatim(String more, int shift) {
        write(shift == 0 ? more : shifted(more, shift, false));
    }

    void newLine(int column) {
        write(lineEnd + " ".repeat(Math.max(0, column)));
    }

    /** Writes a part of the original, with each line after its first moved right by {@code shift} columns, or left. */
    void copy(int from, int to, int shift) {
        if (from < to) {
            String part = (from == YamlLines.BEFORE_TEXT ? lineEnd : "") + original.slice(from, to);
            write(shift == 0 ? part : shifted(part, shift, original.isBreak(to)));
        }
    }

    /** Puts what comes next on this line, as the first key of a map goes beside its dash. */
    void joinNext() {
        joinsNext = true;
    }

    private void write(String more) {
        String rest = joinsNext ? more.stripLeading() : more;
        if (!rest.isEmpty()) {
            text.append(rest);
            joinsNext = false;
        }
    }

    private static String shifted(String part, int shift, boolean endsLine) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < part.length()) {
            char c = part.charAt(at++);
            out.append(c);
            boolean isEmpty = at == part.length() ? endsLine : TextLayout.isLineEnd(part.charAt(at));
            if (TextLayout.isLineEnd(c) && !isEmpty) {
                out.append(" ".repeat(Math.max(0, shift)));
                for (int left = shift; left < 0 && part.startsWith(" ", at); left++) {
                    at++;
                }
            }
        }
        return out.toString();
    }
}
