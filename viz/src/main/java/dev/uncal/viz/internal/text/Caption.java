package dev.uncal.viz.internal.text;

import io.vavr.collection.List;

/** Centred lines of text, in which every character is visible and legal in XML. */
public record Caption(List<Line> lines) {
    public static final Caption NONE = new Caption(List.empty());
    public static final double LINE_HEIGHT = 1.25 * Typeface.SIZE;

    private static final int MAX_COLUMNS = 60;
    private static final int MAX_LINES = 8;

    public record Line(String text, int colour) {}

    /** Breaks any text into lines, and ends it with an ellipsis if there are too many. */
    public static Caption of(String text, int colour) {
        List<Line> lines = List.empty();
        int start = 0;
        while (start < text.length() && lines.size() < MAX_LINES) {
            int end = endOfLine(text, start);
            String line = visible(text.substring(start, end));
            start = end + (text.startsWith("\r\n", end) ? 2 : text.startsWith("\n", end) ? 1 : 0);
            boolean cut = lines.size() == MAX_LINES - 1 && start < text.length();
            lines = lines.append(new Line(cut ? line + "…" : line, colour));
        }
        return new Caption(lines);
    }

    public Caption above(Caption lower) {
        return new Caption(lines.appendAll(lower.lines));
    }

    public String text() {
        return lines.map(Line::text).mkString("\n");
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    public double width() {
        return lines.foldLeft(0.0, (widest, line) -> Math.max(widest, Typeface.width(line.text())));
    }

    public double height() {
        return lines.size() * LINE_HEIGHT;
    }

    /** A line ends at a line break, or when it is full: after its last space, if that is in its second half. */
    private static int endOfLine(String text, int start) {
        int end = start;
        int afterSpace = -1;
        for (int column = 0; end < text.length(); column++) {
            if (text.startsWith("\n", end) || text.startsWith("\r\n", end)) {
                break;
            }
            if (column == MAX_COLUMNS) {
                return afterSpace >= 0 ? afterSpace : end;
            }
            if (text.charAt(end) == ' ' && column >= MAX_COLUMNS / 2) {
                afterSpace = end + 1;
            }
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }

    private static String visible(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c == '\t') {
                shown.append("\\t");
            } else if (needsEscape(c)) {
                shown.append(String.format("\\u%04x", c));
            } else {
                shown.appendCodePoint(c);
            }
        });
        return shown.toString();
    }

    private static boolean needsEscape(int c) {
        boolean reordersText = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        boolean illegalInXml = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
        return Character.isISOControl(c) || reordersText || illegalInXml;
    }
}
