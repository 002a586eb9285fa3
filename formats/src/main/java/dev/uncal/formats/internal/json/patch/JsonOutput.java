package dev.uncal.formats.internal.json.patch;

import dev.uncal.lang.format.layout.TextLayout;

/** The patched text, as it grows. Old text that lands at another depth is indented anew. */
final class JsonOutput {
    /** Lines that were indented by {@code from} or more now start with {@code to} in its place. */
    record Shift(String from, String to) {
        static final Shift NONE = new Shift("", "");

        /** Moves every line of a text but the first, which starts elsewhere. Empty lines stay empty. */
        String apply(String text) {
            if (from.equals(to)) {
                return text;
            }
            StringBuilder moved = new StringBuilder();
            int at = 0;
            while (at < text.length()) {
                char c = text.charAt(at++);
                moved.append(c);
                boolean startsLine =
                        TextLayout.isLineEnd(c) && (at == text.length() || !TextLayout.isLineEnd(text.charAt(at)));
                if (startsLine && text.startsWith(from, at)) {
                    moved.append(to);
                    at += from.length();
                }
            }
            return moved.toString();
        }
    }

    private final StringBuilder text = new StringBuilder();
    private int scanned;
    private int lineStart;

    void append(String more) {
        text.append(more);
    }

    void append(String source, int start, int end, Shift shift) {
        text.append(shift.apply(source.substring(start, end)));
    }

    /** The shift that brings text with this margin to the current line's. */
    Shift shiftFrom(String margin) {
        for (; scanned < text.length(); scanned++) {
            if (TextLayout.isLineEnd(text.charAt(scanned))) {
                lineStart = scanned + 1;
            }
        }
        int end = lineStart;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return new Shift(margin, text.substring(lineStart, end));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
