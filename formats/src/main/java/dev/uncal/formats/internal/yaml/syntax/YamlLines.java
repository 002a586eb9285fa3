package dev.uncal.formats.internal.yaml.syntax;

import dev.uncal.lang.format.layout.TextLayout;

/**
 * Finds lines, comments and indicators in a YAML text. A line is taken to begin with the line break before it, and the
 * first with one at {@link #BEFORE_TEXT}, so that a last line needs no break of its own.
 */
public final class YamlLines {
    public static final int BEFORE_TEXT = -1;

    private final String text;

    public YamlLines(String text) {
        this.text = text;
    }

    public int length() {
        return text.length();
    }

    /** The char at an offset; a line feed before and after the text. */
    public char at(int offset) {
        return offset < 0 || offset >= text.length() ? '\n' : text.charAt(offset);
    }

    public boolean isBreak(int offset) {
        return TextLayout.isLineEnd(at(offset));
    }

    boolean isBlank(int offset) {
        return at(offset) == ' ' || at(offset) == '\t';
    }

    /** The next line break, or the end of the text. */
    public int lineEnd(int offset) {
        return offset < 0 ? offset : TextLayout.endOfLine(text, offset);
    }

    /** The text's first line end, or a line feed. */
    public String firstBreak() {
        int first = lineEnd(0);
        return first == text.length() ? "\n" : text.substring(first, pastBreak(first));
    }

    public int pastBreak(int lineBreak) {
        return lineBreak + (text.startsWith("\r\n", lineBreak) ? 2 : 1);
    }

    /** The line break that begins the line of an offset. */
    public int breakBefore(int offset) {
        int at = offset - 1;
        while (!isBreak(at)) {
            at--;
        }
        return text.startsWith("\r\n", at - 1) ? at - 1 : at;
    }

    public int column(int offset) {
        return offset - pastBreak(breakBefore(offset));
    }

    public boolean startsLine(int offset) {
        return isBreak(skipBlanksBack(offset) - 1);
    }

    public boolean hasBreak(int from, int to) {
        int at = from;
        while (at < to && !isBreak(at)) {
            at++;
        }
        return at < to;
    }

    /** Whether a stretch between two tokens has more than white space. */
    public boolean hasComment(int from, int to) {
        return from < to && !slice(from, to).isBlank();
    }

    public String slice(int from, int to) {
        return text.substring(Math.max(0, from), Math.max(0, to));
    }

    public int skipBlanks(int offset) {
        int at = offset;
        while (isBlank(at)) {
            at++;
        }
        return at;
    }

    public int skipBlanksBack(int offset) {
        int at = offset;
        while (isBlank(at - 1)) {
            at--;
        }
        return at;
    }

    /** The start of the next token. */
    public int skipTrivia(int offset) {
        int at = offset;
        while (at < text.length() && (isBlank(at) || isBreak(at) || at(at) == '#')) {
            at = at(at) == '#' ? lineEnd(at) : at + 1;
        }
        return at;
    }

    /** The end of the comment that follows a token on its line, or else the token's own end. */
    public int commentEnd(int tokenEnd) {
        return at(skipBlanks(tokenEnd)) == '#' ? lineEnd(tokenEnd) : tokenEnd;
    }

    /** The break that begins the blank lines and comment lines above a line. */
    public int triviaAbove(int lineBreak) {
        int top = lineBreak;
        while (top > BEFORE_TEXT) {
            int first = skipBlanks(pastBreak(breakBefore(top)));
            if (first < top && at(first) != '#') {
                break;
            }
            top = breakBefore(top);
        }
        return top;
    }

    /** The end of an anchor, a tag or the header of a block scalar. */
    public int propertyEnd(int start, boolean inFlow) {
        if (text.startsWith("!<", start)) {
            return text.indexOf('>', start) + 1;
        }
        int at = start;
        while (!isBlank(at) && !isBreak(at) && !(inFlow && ",]}".indexOf(at(at)) >= 0)) {
            at++;
        }
        return at;
    }

    /** The end of the last line of a block scalar that its value depends on. */
    public int blockScalarEnd(int header, int tokenEnd, String value) {
        int last = tokenEnd;
        while (last > header && (isBlank(last - 1) || isBreak(last - 1))) {
            last--;
        }
        int blankLines = 0;
        int at = value.length();
        for (; at > 0 && " \t\n".indexOf(value.charAt(at - 1)) >= 0; at--) {
            blankLines += value.charAt(at - 1) == '\n' ? 1 : 0;
        }
        blankLines += (at == 0 && !value.isEmpty() ? 1 : 0) - (value.endsWith("\n") ? 1 : 0);
        int end = lineEnd(last);
        for (; blankLines > 0 && end < text.length(); blankLines--) {
            end = lineEnd(pastBreak(end));
        }
        return end;
    }

    /** The break that begins the comment lines directly above a line, looking no further back than {@code limit}. */
    public int commentsAbove(int lineBreak, int limit) {
        int top = lineBreak;
        while (top > limit) {
            int above = breakBefore(top);
            int first = skipBlanks(pastBreak(above));
            if (above < limit || at(first) != '#' || isAboutFile(first)) {
                break;
            }
            top = above;
        }
        return top;
    }

    /** The end of an item's line, and of the comment lines directly below it that are indented past a column. */
    public int commentsBelow(int itemEnd, int column) {
        int end = lineEnd(itemEnd);
        while (end < text.length()) {
            int first = skipBlanks(pastBreak(end));
            if (at(first) != '#' || first - pastBreak(end) <= column) {
                break;
            }
            end = lineEnd(first);
        }
        return end;
    }

    /** Tools read these first lines, so they belong to no item. */
    private boolean isAboutFile(int comment) {
        return comment == 0
                && (text.startsWith("#!")
                        || text.startsWith("#cloud-config")
                        || text.startsWith("# yaml-language-server:"));
    }
}
