package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.UncalException;

/** Reads one literal or folded block. The end of the text counts as the end of a line that has text. */
final class BlockScalarReader {
    private final YamlCursor in;
    private final int start;
    private final boolean isFolded;
    private final int leastIndent;
    private final StringBuilder value = new StringBuilder();
    private int indent = YamlTree.NONE;
    private char chomping = ' ';
    private int lastLine = YamlTree.NONE;
    private int emptyLines;

    private BlockScalarReader(YamlCursor in, int column) {
        this.in = in;
        this.start = in.offset();
        this.isFolded = in.peek() == '>';
        this.leastIndent = column + 1;
    }

    /** Reads the block whose header is at the cursor, and whose lines are indented past a column. */
    static YamlToken read(YamlCursor in, YamlLines lines, int column) {
        BlockScalarReader block = new BlockScalarReader(in, column);
        block.readHeader();
        block.readLines();
        String value = block.chomped();
        int end = lines.blockScalarEnd(block.start, in.offset(), value);
        return new YamlToken(block.isFolded ? ItemKind.FOLDED : ItemKind.LITERAL, block.start, end, value);
    }

    private void readHeader() {
        for (in.advance(); !YamlCursor.isWhite(in.peek()); in.advance()) {
            char c = in.peek();
            if ((c == '+' || c == '-') && chomping == ' ') {
                chomping = c;
            } else if (c >= '1' && c <= '9' && indent == YamlTree.NONE) {
                indent = Math.max(0, leastIndent - 1) + c - '0';
            } else {
                throw badHeader(in.offset());
            }
        }
        int rest = in.pastBlanks(in.offset());
        if (in.at(rest) != '#' && !YamlCursor.endsLine(in.at(rest))) {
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
        indent = indent == YamlTree.NONE ? indentOfText(first) : indent;
        for (int line = first; in.at(line) != YamlCursor.END && !in.isMarker(line); line = in.pastBreak(in.offset())) {
            int text = Math.min(in.pastSpaces(line), line + indent);
            int end = in.lineEnd(text);
            if (text == end) {
                emptyLines += in.at(end) == YamlCursor.END ? 0 : 1;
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
        while (YamlCursor.endsLine(in.at(text)) && in.at(line) != YamlCursor.END) {
            widest = Math.max(widest, text - line);
            line = in.pastBreak(text);
            text = in.pastSpaces(line);
        }
        boolean hasText = text - line >= leastIndent && in.at(line) != YamlCursor.END && !in.isMarker(line);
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
        if (lastLine != YamlTree.NONE) {
            boolean folds = isFolded && !YamlCursor.isBlank(in.at(lastLine)) && !YamlCursor.isBlank(in.at(text));
            if (!folds || emptyLines == 0) {
                value.append(folds ? ' ' : '\n');
            }
        }
        value.append("\n".repeat(emptyLines)).append(in.slice(text, end));
        lastLine = text;
        emptyLines = 0;
    }

    private String chomped() {
        int lastBreak = chomping == '-' || lastLine == YamlTree.NONE ? 0 : 1;
        return value.append("\n".repeat(lastBreak + (chomping == '+' ? emptyLines : 0)))
                .toString();
    }
}
