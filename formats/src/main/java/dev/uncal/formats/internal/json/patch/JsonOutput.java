package dev.uncal.formats.internal.json.patch;

import dev.uncal.lang.format.layout.IndentShift;
import dev.uncal.lang.format.layout.TextLayout;

/** The patched text, as it grows. Old text that lands at another depth is indented anew. */
final class JsonOutput {
    private final StringBuilder text = new StringBuilder();
    private int scanned;
    private int lineStart;

    void append(String more) {
        text.append(more);
    }

    void append(String source, int start, int end, IndentShift shift) {
        text.append(shift.apply(source.substring(start, end)));
    }

    /** The shift that brings text with this margin to the current line's. */
    IndentShift shiftFrom(String margin) {
        for (; scanned < text.length(); scanned++) {
            if (TextLayout.isLineEnd(text.charAt(scanned))) {
                lineStart = scanned + 1;
            }
        }
        int end = lineStart;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return new IndentShift(margin, text.substring(lineStart, end));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
