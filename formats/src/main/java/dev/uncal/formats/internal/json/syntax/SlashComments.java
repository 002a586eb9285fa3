package dev.uncal.formats.internal.json.syntax;

import dev.uncal.lang.edit.TypedText;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.regex.Pattern;

/**
 * Turns JSON's comments into the lines of a {@link TypedText}, and back. A line comment loses its slashes. A block comment
 * keeps its markers, so that it comes back as a block.
 */
public final class SlashComments {
    private static final Pattern KEEPS_MARKERS = Pattern.compile("(?://)*+/\\*");
    private static final Pattern LINE_END = Pattern.compile("\\R");

    private SlashComments() {}

    /** The lines of the comments that start on one line. */
    public static List<String> read(String written) {
        return KEEPS_MARKERS.matcher(written).lookingAt() ? split(written) : List.of(written.substring(2));
    }

    /** The comments for any lines, each to start a line of its own. They hold nothing but comments, whatever was typed. */
    public static List<String> write(List<String> typed) {
        Vector<String> lines = typed.flatMap(SlashComments::split).toVector();
        ArrayList<String> written = new ArrayList<>();
        int next = 0;
        while (next < lines.size()) {
            int end = KEEPS_MARKERS.matcher(lines.get(next)).lookingAt() ? blockEnd(lines, next) : next;
            written.add(end > next ? lines.slice(next, end).mkString("\n") : "//" + lines.get(next));
            next = Math.max(end, next + 1);
        }
        return List.ofAll(written);
    }

    /** The comment for the rest of a line; nothing for an empty text. */
    public static String writeBehind(String typed) {
        return typed.isEmpty() ? "" : write(List.of(split(typed).mkString(" "))).head();
    }

    /** Written comments in a form that lets their line go on. */
    public static String inline(String written) {
        String line = split(written).mkString(" ");
        int at = 0;
        while (line.startsWith("/*", at)) {
            at = JsonTokens.commentEnd(line, at);
            at = line.length() - line.substring(at).stripLeading().length();
        }
        return at == line.length()
                ? line
                : line.substring(0, at) + "/*"
                        + line.substring(at + 2).stripTrailing().replace("*/", "* /") + " */";
    }

    public static List<String> split(String text) {
        return List.of(LINE_END.split(text, -1));
    }

    /** The line after a block that starts on this one; this one itself if the block is not closed, or other text follows it. */
    private static int blockEnd(Vector<String> lines, int first) {
        StringBuilder block = new StringBuilder();
        for (int last = first; last < lines.size(); last++) {
            block.append(lines.get(last));
            if (last == first || lines.get(last).contains("*/")) {
                String text = block.toString();
                int end = JsonTokens.skipTrivia(text, 0);
                if (!text.startsWith("/*", end)) {
                    return end == text.length() ? last + 1 : first;
                }
            }
            block.append('\n');
        }
        return first;
    }
}
