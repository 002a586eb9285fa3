package dev.uncal.formats.internal.toml.patch;

import dev.uncal.lang.format.TextPatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A patch that also removes and adds whole lines, and keeps the blank lines around them as an author would. New text has line
 * feeds, and gets the file's line ends here.
 */
final class LinePatch {
    /** What new lines are, in the order that they take at one offset. */
    enum Role {
        PAIR_AFTER,
        PAIR_BEFORE,
        SECTION_AFTER,
        SECTION_BEFORE
    }

    /** @param depth of the table that takes the lines */
    record Lines(int offset, Role role, int depth, String text, boolean blankBefore, boolean blankAfter) {
        /** Lines stay next to their own table: an inner one's come first behind an item, and last before one. */
        private int nesting() {
            return role == Role.PAIR_AFTER || role == Role.SECTION_AFTER ? -depth : depth;
        }
    }

    private record Cut(int start, int end) {}

    private final String text;
    private final boolean endsLastLine;
    private final String lineEnd;
    private final TextPatch patch;
    private final List<Cut> cuts = new ArrayList<>();
    private final List<Lines> additions = new ArrayList<>();

    /** A last line without a line end is given one for the time of the patch. */
    LinePatch(String original, String lineEnd) {
        this.endsLastLine = original.isEmpty() || original.endsWith("\n");
        this.text = endsLastLine ? original : original + lineEnd;
        this.lineEnd = lineEnd;
        this.patch = new TextPatch(text);
    }

    TextPatch inLines() {
        return patch;
    }

    String withLineEnds(String lines) {
        return lines.replace("\n", lineEnd);
    }

    void replace(int start, int end, String replacement) {
        patch.replace(start, end, withLineEnds(replacement));
    }

    void remove(int start, int end) {
        cuts.add(new Cut(start, asLineStart(end)));
    }

    void add(Lines lines) {
        if (!lines.text.isEmpty()) {
            additions.add(new Lines(
                    asLineStart(lines.offset),
                    lines.role,
                    lines.depth,
                    lines.text,
                    lines.blankBefore,
                    lines.blankAfter));
            cuts.add(new Cut(asLineStart(lines.offset), asLineStart(lines.offset)));
        }
    }

    private int asLineStart(int offset) {
        return !endsLastLine && offset == text.length() - lineEnd.length() ? text.length() : offset;
    }

    String apply() {
        cuts.sort(Comparator.comparingInt(Cut::start));
        additions.sort(Comparator.comparingInt(Lines::offset)
                .thenComparing(Lines::role)
                .thenComparingInt(Lines::nesting));
        int cut = 0;
        int addition = 0;
        while (cut < cuts.size()) {
            int start = cuts.get(cut).start();
            int end = start;
            while (cut < cuts.size() && joins(start, end, cuts.get(cut))) {
                end = Math.max(end, cuts.get(cut++).end());
            }
            int first = addition;
            while (addition < additions.size() && additions.get(addition).offset() <= end) {
                addition++;
            }
            if (first == addition) {
                close(start, end);
            } else {
                fill(start, end, additions.subList(first, addition));
            }
        }
        String result = patch.apply();
        return endsLastLine || !result.endsWith(lineEnd)
                ? result
                : result.substring(0, result.length() - lineEnd.length());
    }

    /** Removals with only blank lines between them are one. */
    private boolean joins(int start, int end, Cut next) {
        return next.start() <= end || (start < end && next.start() < next.end() && next.start() <= pastBlankLines(end));
    }

    /** Of the blank lines on both sides of a removal, those above stay, unless nothing follows. */
    private void close(int start, int end) {
        int next = pastBlankLines(end);
        int previous = beforeBlankLines(start);
        if (next == text.length()) {
            patch.delete(previous, end);
        } else {
            patch.delete(start, start == 0 || previous < start ? next : end);
        }
    }

    private void fill(int start, int end, List<Lines> added) {
        StringBuilder out = new StringBuilder();
        boolean isApart = start == 0 || beforeBlankLines(start) < start;
        boolean wantsBlank = false;
        for (Lines lines : added) {
            out.append((wantsBlank || lines.blankBefore) && !isApart ? "\n" : "")
                    .append(lines.text);
            isApart = false;
            wantsBlank = lines.blankAfter;
        }
        out.append(wantsBlank && end < text.length() && pastBlankLines(end) == end ? "\n" : "");
        replace(start, start, out.toString());
        patch.delete(start, end);
    }

    private int pastBlankLines(int line) {
        int start = line;
        for (int at = line; at < text.length() && Character.isWhitespace(text.charAt(at)); at++) {
            start = text.charAt(at) == '\n' ? at + 1 : start;
        }
        return start;
    }

    private int beforeBlankLines(int line) {
        int start = line;
        while (start > 0
                && text.substring(text.lastIndexOf('\n', start - 2) + 1, start).isBlank()) {
            start = text.lastIndexOf('\n', start - 2) + 1;
        }
        return start;
    }
}
