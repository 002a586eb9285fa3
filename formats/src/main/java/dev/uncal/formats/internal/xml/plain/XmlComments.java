package dev.uncal.formats.internal.xml.plain;

import dev.uncal.formats.internal.xml.XmlText;
import dev.uncal.lang.format.TextPatch;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the comments of a gap as lines, and changes them to other lines. */
final class XmlComments {
    private static final String OPENING = "<!--";
    private static final String CLOSING = "-->";
    private static final Pattern WORDS = Pattern.compile("[^ \\t\\r\\n](?:[^\\r\\n]*[^ \\t\\r\\n])?");

    /** The words on one line of a comment, and that comment. */
    private record Line(int start, int end, int commentStart, int commentEnd) {}

    private XmlComments() {}

    static List<String> read(String gap) {
        return linesOf(gap).map(line -> " " + gap.substring(line.start, line.end));
    }

    static String readBehind(String behind) {
        return read(behind).mkString();
    }

    static String changeBehind(String behind, Option<String> typed) {
        return typed.fold(
                () -> behind,
                comment -> comment.strip().equals(readBehind(behind).strip())
                        ? behind
                        : change(behind, Option.some(List.of(comment)), " "));
    }

    /**
     * The gap with these lines as its comments, unless XML cannot hold them. Comments that stay keep their bytes.
     *
     * @param indent what goes before each new comment
     */
    static String change(String gap, Option<List<String>> typed, String indent) {
        if (typed.forAll(lines -> !lines.forAll(XmlComments::canHold))) {
            return gap;
        }
        Vector<String> wanted =
                typed.get().map(String::strip).reject(String::isEmpty).toVector();
        Vector<Line> old = linesOf(gap).toVector();
        Vector<String> words = old.map(line -> gap.substring(line.start, line.end));
        int same = words.zip(wanted).prefixLength(pair -> pair._1().equals(pair._2()));
        int sameAtEnd = words.drop(same)
                .reverse()
                .zip(wanted.drop(same).reverse())
                .prefixLength(pair -> pair._1().equals(pair._2()));
        Vector<Line> going = old.drop(same).dropRight(sameAtEnd);
        Vector<String> coming = wanted.drop(same).dropRight(sameAtEnd);
        TextPatch patch = new TextPatch(gap);
        going.zip(coming).forEach(pair -> patch.replace(pair._1().start, pair._1().end, pair._2()));
        remove(patch, gap, old, going.drop(coming.size()));
        int next = same + going.size();
        boolean isInside = next > 0 && next < old.size() && old.get(next - 1).commentEnd == old.get(next).commentEnd;
        for (String line : coming.drop(going.size())) {
            if (isInside) {
                patch.insert(old.get(next - 1).end, indentBefore(gap, old.get(next).start) + line);
            } else {
                int at = next < old.size() ? old.get(next).commentStart : gap.length();
                patch.insert(at - indentBefore(gap, at).length(), indent + OPENING + " " + line + " " + CLOSING);
            }
        }
        return patch.apply();
    }

    /** A comment goes with its last line. */
    private static void remove(TextPatch patch, String gap, Vector<Line> all, Vector<Line> going) {
        going.groupBy(Line::commentStart).forEach((start, lines) -> {
            if (lines.size() == all.count(line -> line.commentStart == start)) {
                patch.delete(start - indentBefore(gap, start).length(), lines.head().commentEnd);
            } else {
                lines.forEach(line ->
                        patch.delete(line.start - indentBefore(gap, line.start).length(), line.end));
            }
        });
    }

    private static String indentBefore(String gap, int offset) {
        return XmlGap.indentOf(gap.substring(0, offset));
    }

    private static boolean canHold(String line) {
        return !line.contains("--") && !line.strip().endsWith("-") && XmlText.canHold(line);
    }

    private static List<Line> linesOf(String gap) {
        ArrayList<Line> lines = new ArrayList<>();
        for (Matcher markup = XmlGap.MARKUP.matcher(gap); markup.find(); ) {
            if (gap.startsWith(OPENING, markup.start())) {
                Matcher words =
                        WORDS.matcher(gap).region(markup.start() + OPENING.length(), markup.end() - CLOSING.length());
                while (words.find()) {
                    lines.add(new Line(words.start(), words.end(), markup.start(), markup.end()));
                }
            }
        }
        return List.ofAll(lines);
    }
}
