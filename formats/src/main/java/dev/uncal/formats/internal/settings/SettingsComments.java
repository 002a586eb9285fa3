package dev.uncal.formats.internal.settings;

import dev.uncal.formats.internal.settings.syntax.CommonEnds;
import dev.uncal.formats.internal.settings.syntax.SettingLine;
import dev.uncal.formats.internal.settings.syntax.SettingsSyntax;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.TextLayout;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Which comment lines belong to what. Those that start the file are its own; others belong to the setting right below. */
final class SettingsComments {
    /** Whole lines, each with its line end unless it ends the file. */
    record Lines(int start, int end) {}

    private final SourceText source;
    private final String text;
    private final SettingsSyntax syntax;
    private final int[] ends;
    final Lines header;
    final Lines closing;

    SettingsComments(SettingsTree tree, SettingsSyntax syntax) {
        this.source = tree.source;
        this.text = source.text();
        this.syntax = syntax;
        this.ends = tree.written.stream().mapToInt(SettingLine::end).toArray();
        int end = 0;
        while (isComment(end)) {
            end = lineAfter(end);
        }
        this.header = new Lines(0, end);
        this.closing = new Lines(ends.length == 0 ? end : lineAfter(ends[ends.length - 1]), text.length());
    }

    int lineAfter(int offset) {
        return SettingsSyntax.nextLine(text, TextLayout.endOfLine(text, offset));
    }

    Lines above(SettingLine setting) {
        int index = Arrays.binarySearch(ends, setting.end());
        int floor = index == 0 ? header.end : lineAfter(ends[index - 1]);
        int start = setting.start();
        while (start > floor && leadsDown(source.lineStart(source.line(start) - 1))) {
            start = source.lineStart(source.line(start) - 1);
        }
        return new Lines(start, setting.start());
    }

    /** The comments among these lines, without their markers. */
    List<String> words(Lines lines) {
        return markers(lines).map(this::wordsAt);
    }

    /**
     * Makes these the comments of the lines. Those that stay keep their layout.
     *
     * @param pastEnd moves the end of the text behind any line end that the patch has added to it
     */
    void rewrite(TextPatch patch, Lines lines, List<String> typed, String lineEnd, IntUnaryOperator pastEnd) {
        Vector<Integer> old = markers(lines).toVector();
        Vector<String> wanted = typed.toVector();
        CommonEnds same = CommonEnds.of(
                old.size(), wanted.size(), (i, j) -> wordsAt(old.get(i)).equals(wanted.get(j)));
        int index = same.head();
        for (; index < old.size() - same.tail(); index++) {
            int marker = old.get(index);
            if (index < wanted.size() - same.tail()) {
                patch.replace(marker + 1, TextLayout.endOfLine(text, marker), oneLine(wanted.get(index)));
            } else {
                patch.delete(source.lineStart(source.line(marker)), pastEnd.applyAsInt(lineAfter(marker)));
            }
        }
        if (index < wanted.size() - same.tail()) {
            patch.insert(
                    pastEnd.applyAsInt(index == 0 ? lines.start : lineAfter(old.get(index - 1))),
                    print(wanted.slice(index, wanted.size() - same.tail())).replace("\n", lineEnd));
        }
    }

    static String print(Seq<String> comments) {
        return comments.map(words -> "#" + oneLine(words) + "\n").mkString();
    }

    static String oneLine(String words) {
        return words.replace('\n', ' ').replace('\r', ' ');
    }

    private String wordsAt(int marker) {
        return text.substring(marker + 1, TextLayout.endOfLine(text, marker));
    }

    private List<Integer> markers(Lines lines) {
        return Iterator.iterate(lines.start, this::lineAfter)
                .takeWhile(line -> line < lines.end)
                .filter(this::isComment)
                .map(this::firstMark)
                .toList();
    }

    /** A backslash alone joins its line to the comment below. */
    private boolean leadsDown(int line) {
        return isComment(line) || text.startsWith("\\", firstMark(line));
    }

    private boolean isComment(int line) {
        int first = firstMark(line);
        return first < text.length() && syntax.startsComment(text.charAt(first));
    }

    private int firstMark(int line) {
        int at = line;
        while (at < text.length() && " \t\f".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }
}
