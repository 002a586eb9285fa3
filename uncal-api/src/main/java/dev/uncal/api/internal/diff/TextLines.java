package dev.uncal.api.internal.diff;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A text cut at its line feeds, without a string per line. Each line keeps its own ending. */
final class TextLines {
    private final String text;
    private final IntArrayList starts = IntArrayList.of(0);

    TextLines(String text) {
        this.text = text;
        for (int start = 0; start < text.length(); ) {
            int feed = text.indexOf('\n', start);
            start = feed < 0 ? text.length() : feed + 1;
            starts.add(start);
        }
    }

    int count() {
        return starts.size() - 1;
    }

    String get(int line) {
        return text.substring(starts.getInt(line), starts.getInt(line + 1));
    }

    boolean same(int line, TextLines other, int otherLine) {
        return length(line) == other.length(otherLine)
                && text.regionMatches(starts.getInt(line), other.text, other.starts.getInt(otherLine), length(line));
    }

    private int length(int line) {
        return starts.getInt(line + 1) - starts.getInt(line);
    }
}
