package dev.uncal.formats.internal.dot.syntax;

import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.TextLayout;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** The changes to statements that do not depend on what the file means. */
public final class Statements {
    private final String text;
    private final TextLayout layout;
    private final TextPatch patch;

    public Statements(String text, TextLayout layout, TextPatch patch) {
        this.text = text;
        this.layout = layout;
        this.patch = patch;
    }

    /** Removes some nodes of {@code a, b, c}, but not all. {@code keeps} is asked for each index. */
    public static void removeFromList(TextPatch patch, List<Endpoint.Node> items, IntPredicate keeps) {
        boolean follows = false;
        for (int i = 0; i < items.size(); i++) {
            if (keeps.test(i)) {
                follows = true;
            } else if (follows) {
                patch.delete(items.get(i - 1).end(), items.get(i).end());
            } else {
                patch.delete(items.get(i).start(), items.get(i + 1).start());
            }
        }
    }

    /**
     * Replaces an edge statement by others, and keeps its comments. The endpoints that stay become statements of their
     * own where they are, so that changes inside them still apply.
     */
    public void split(Statement statement, Predicate<Endpoint> stays, List<String> pieces) {
        int start = statement.extent().start();
        String newLine = layout.lineEnd(start) + layout.indent(start);
        String separator =
                (statement.hasSemicolon() ? ";" : "") + (layout.ownsLines(statement.extent()) ? newLine : " ");
        int done = start;
        boolean follows = false;
        StringBuilder comments = new StringBuilder();
        int previous = start;
        for (Endpoint endpoint : statement.endpoints()) {
            collectComments(previous, endpoint.start(), comments, newLine);
            previous = endpoint.end();
            if (stays.test(endpoint)) {
                patch.delete(done, endpoint.start());
                patch.insert(done, follows ? separator : "");
                done = endpoint.end();
                follows = true;
            }
        }
        String lead = follows && !pieces.isEmpty() ? separator : "";
        // As a replacement, it comes after whatever is added before the statement.
        patch.replace(
                done,
                statement.end(),
                spaceAt(done, follows)
                        + lead
                        + comments
                        + String.join(separator, pieces)
                        + spaceAt(statement.end(), false));
    }

    /** Keeps new text from running into a token that touched the statement. */
    private String spaceAt(int offset, boolean separated) {
        return separated || isGap(text.charAt(offset - 1)) || isGap(text.charAt(offset)) ? "" : " ";
    }

    private static boolean isGap(char c) {
        return Character.isWhitespace(c) || c == ';';
    }

    private void collectComments(int from, int to, StringBuilder comments, String newLine) {
        int at = from;
        while (at < to) {
            int end = DotText.commentEnd(text, at);
            if (end > at) {
                comments.append(text, at, end).append(text.startsWith("/*", at) ? " " : newLine);
            }
            at = Math.max(end, at + 1);
        }
    }
}
