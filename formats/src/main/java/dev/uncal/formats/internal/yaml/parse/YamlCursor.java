package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.layout.TextLayout;
import java.util.Arrays;

/** The parser's place in a YAML text. It steps over white space and comments, and knows how its line is indented. */
final class YamlCursor {
    /** The char after the text. YAML allows it nowhere else. */
    static final char END = 0;
    /** The indentation of a document's marker, a directive and the end of the text: less than that of any content. */
    static final int OUTERMOST = -1;

    static final int MARKER_LENGTH = 3;

    private static final int LONGEST_KEY = 1024;

    private final SourceText source;
    private final char[] chars;
    private int offset;
    private int lineStart;
    private int firstToken = YamlTree.NONE;
    private int indent;

    /** A cursor at the first token. */
    YamlCursor(SourceText source) {
        String text = source.text();
        this.source = source;
        this.chars = new char[text.length() + 1];
        text.getChars(0, text.length(), chars, 0);
        requireAllowedChars();
        enterLine(chars[0] == '\uFEFF' ? 1 : 0);
        skipTrivia();
    }

    static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }

    static boolean endsLine(char c) {
        return c < ' ' && c != '\t';
    }

    /** Whether a char is a blank, a line end or the {@link #END}. */
    static boolean isWhite(char c) {
        return c <= ' ';
    }

    static boolean isFlowIndicator(char c) {
        return c == ',' || c == '[' || c == ']' || c == '{' || c == '}';
    }

    /** How far in a line's first token stands. Only spaces indent, but common readers count the tabs after one too. */
    static int depthOf(int spaces, int column) {
        return spaces == 0 ? 0 : column;
    }

    int offset() {
        return offset;
    }

    char peek() {
        return chars[offset];
    }

    char at(int place) {
        return chars[place];
    }

    void advance() {
        offset++;
    }

    /** Moves to the end of a token. If that has several lines, the column is unknown until the next line. */
    void moveTo(int place) {
        offset = place;
    }

    String slice(int from, int to) {
        return source.text().substring(from, to);
    }

    int hash(YamlToken token) {
        int hash = 0;
        for (int at = token.start(); at < token.end(); at++) {
            hash = 31 * hash + chars[at];
        }
        return hash;
    }

    boolean isSpelledAlike(YamlToken one, YamlToken other) {
        return Arrays.equals(chars, one.start(), one.end(), chars, other.start(), other.end());
    }

    /** Whether the token here is the first on its line. The end of the text always is. */
    boolean startsLine() {
        return offset == firstToken;
    }

    /** The number of spaces that begin the line, or {@link #OUTERMOST}. */
    int indent() {
        return indent;
    }

    int column() {
        return offset - lineStart;
    }

    /** Whether this char stands here, with white space after it. */
    boolean isAtIndicator(char indicator) {
        return chars[offset] == indicator && isWhite(chars[offset + 1]);
    }

    boolean isAtMarker(char sign) {
        return chars[offset] == sign && offset == lineStart && isMarker(offset);
    }

    /** Whether the line that starts there begins with {@code ---} or {@code ...}. */
    boolean isMarker(int line) {
        char sign = chars[line];
        return (sign == '-' || sign == '.')
                && chars[line + 1] == sign
                && chars[line + 2] == sign
                && isWhite(chars[line + MARKER_LENGTH]);
    }

    /** Moves to the next token. */
    void skipTrivia() {
        while (true) {
            offset = pastBlanks(offset);
            char c = chars[offset];
            if (c == '#') {
                offset = lineEnd(offset);
            } else if (c == END) {
                firstToken = offset;
                indent = OUTERMOST;
                return;
            } else if (endsLine(c)) {
                enterLine(offset + 1);
            } else {
                return;
            }
        }
    }

    private void enterLine(int start) {
        int text = pastSpaces(start);
        lineStart = start;
        indent = text == start && (chars[start] == '%' || isMarker(start)) ? OUTERMOST : text - start;
        offset = pastBlanks(text);
        firstToken = offset;
    }

    int pastSpaces(int from) {
        int at = from;
        while (chars[at] == ' ') {
            at++;
        }
        return at;
    }

    int pastBlanks(int from) {
        int at = from;
        while (isBlank(chars[at])) {
            at++;
        }
        return at;
    }

    int wordEnd(int from) {
        int at = from;
        while (!isWhite(chars[at])) {
            at++;
        }
        return at;
    }

    int lineEnd(int from) {
        int at = from;
        while (!endsLine(chars[at])) {
            at++;
        }
        return at;
    }

    /** The start of the next line, or the end of the text. */
    int pastBreak(int lineEnd) {
        if (chars[lineEnd] == END) {
            return lineEnd;
        }
        return lineEnd + (chars[lineEnd] == '\r' && chars[lineEnd + 1] == '\n' ? 2 : 1);
    }

    /** Checks that a key with no {@code ?} before it, which ends at the colon here, is short and on one line. */
    void requireShortKey(int start) {
        for (int at = start; at < offset; at++) {
            if (endsLine(chars[at])) {
                throw UncalException.badInput(malformed(offset, "a key cannot run over several lines")
                        .withNote(charAt(start), "it would start here")
                        .withHint("check the indentation, and quote a value that has ': ' in it"));
            }
        }
        if (offset - start > LONGEST_KEY && source.text().codePointCount(start, offset) > LONGEST_KEY) {
            throw error(start, "this key is longer than " + LONGEST_KEY + " characters", "write '? ' before it");
        }
    }

    UncalException error(int place, String problem, String hint) {
        return UncalException.badInput(malformed(place, problem).withHint(hint));
    }

    /** An error inside something that starts further up, such as "the list". */
    UncalException errorWithin(String outer, int outerStart, int place, String problem, String hint) {
        return UncalException.badInput(malformed(place, problem)
                .withNote(charAt(outerStart), outer + " starts here")
                .withHint(hint));
    }

    UncalException tabError(int place) {
        return error(place, "a tab cannot indent", "indent with spaces; YAML takes no tabs there");
    }

    private Diagnostic malformed(int place, String problem) {
        return Diagnostic.at(charAt(place), "malformed YAML: " + problem);
    }

    private Span charAt(int place) {
        return new Span(source, place, Math.min(place + 1, TextLayout.endOfLine(source.text(), place)));
    }

    private void requireAllowedChars() {
        for (int at = 0; at < chars.length - 1; at++) {
            char c = chars[at];
            if ((c < ' ' || c > '~') && c != '\n' && !isAllowed(at)) {
                String message = String.format("YAML does not allow the character U+%04X", (int) c);
                throw UncalException.badInput(
                        Diagnostic.at(charAt(at), message).withHint("write it as an escape, inside double quotes"));
            }
        }
    }

    private boolean isAllowed(int at) {
        char c = chars[at];
        if (Character.isSurrogate(c)) {
            return Character.isSurrogatePair(c, chars[at + 1])
                    || (at > 0 && Character.isSurrogatePair(chars[at - 1], c));
        }
        return c == '\t' || c == '\r' || c == 0x85 || (c >= 0xA0 && c <= 0xFFFD);
    }
}
