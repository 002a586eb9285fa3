package dev.uncal.formats.internal.yaml;

import dev.uncal.lang.diagnostic.UncalException;

/** Reads one literal or folded block. The end of the text counts as the end of a line that has text. */
final class BlockScalarReader {
    private final Cursor in;
    private final int start;
    private final boolean isFolded;
    private final int leastIndent;
    private final StringBuilder value = new StringBuilder();
    private int indent = Outline.NONE;
    private char chomping = ' ';
    private int lastLine = Outline.NONE;
    private int emptyLines;

    private BlockScalarReader(Cursor in, int column) {
        this.in = in;
        this.start = in.offset();
        this.isFolded = in.peek() == '>';
        this.leastIndent = column + 1;
    }

    /** Reads the block whose header is at the cursor, and whose lines are indented past a column. */
    static Token read(Cursor in, Lines lines, int column) {
        BlockScalarReader block = new BlockScalarReader(in, column);
        block.readHeader();
        block.readLines();
        String value = block.chomped();
        int end = lines.blockScalarEnd(block.start, in.offset(), value);
        return new Token(block.isFolded ? Kind.FOLDED : Kind.LITERAL, block.start, end, value);
    }

    private void readHeader() {
        for (in.advance(); !Cursor.isWhite(in.peek()); in.advance()) {
            char c = in.peek();
            if ((c == '+' || c == '-') && chomping == ' ') {
                chomping = c;
            } else if (c >= '1' && c <= '9' && indent == Outline.NONE) {
                indent = Math.max(0, leastIndent - 1) + c - '0';
            } else {
                throw badHeader(in.offset());
            }
        }
        int rest = in.pastBlanks(in.offset());
        if (in.at(rest) != '#' && !Cursor.endsLine(in.at(rest))) {
            throw badHeader(rest);
        }
        in.moveTo(in.lineEnd(rest));
    }

    private UncalException badHeader(int place) {
        return in.error(
                place,
                "only + or -, a digit from 1 to 9 and a comment may follow " + in.at(start) + " on its line",
                "start the text on the next line, or put the value in quotes");
    }

    private void readLines() {
        int first = in.pastBreak(in.offset());
        indent = indent == Outline.NONE ? indentOfText(first) : indent;
        for (int line = first; in.at(line) != Cursor.END && !in.isMarker(line); line = in.pastBreak(in.offset())) {
            int text = Math.min(in.pastSpaces(line), line + indent);
            int end = in.lineEnd(text);
            if (text == end) {
                emptyLines += in.at(end) == Cursor.END ? 0 : 1;
            } else if (text == line + indent) {
                addLine(text, end);
            } else if (in.at(text) == '\t') {
                throw in.tabError(text);
            } else {
                return;
            }
            in.moveTo(end);
        }
    }

    /** The first line with text sets the indentation. Without one, all lines are empty. */
    private int indentOfText(int first) {
        int widest = leastIndent;
        int line = first;
        int text = in.pastSpaces(line);
        while (Cursor.endsLine(in.at(text)) && in.at(line) != Cursor.END) {
            widest = Math.max(widest, text - line);
            line = in.pastBreak(text);
            text = in.pastSpaces(line);
        }
        boolean hasText = text - line >= leastIndent && in.at(line) != Cursor.END && !in.isMarker(line);
        if (hasText && text - line < widest) {
            throw in.errorWithin(
                    "the block",
                    start,
                    text,
                    "an empty line above is indented further than the block's first line",
                    "remove the spaces from that line");
        }
        return Math.max(widest, text - line);
    }

    /** Folding joins two lines only if neither is indented further. */
    private void addLine(int text, int end) {
        if (lastLine != Outline.NONE) {
            boolean folds = isFolded && !Cursor.isBlank(in.at(lastLine)) && !Cursor.isBlank(in.at(text));
            if (!folds || emptyLines == 0) {
                value.append(folds ? ' ' : '\n');
            }
        }
        value.append("\n".repeat(emptyLines)).append(in.slice(text, end));
        lastLine = text;
        emptyLines = 0;
    }

    private String chomped() {
        int lastBreak = chomping == '-' || lastLine == Outline.NONE ? 0 : 1;
        return value.append("\n".repeat(lastBreak + (chomping == '+' ? emptyLines : 0)))
                .toString();
    }
}
