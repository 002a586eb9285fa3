package dev.uncal.formats.internal.dot.syntax;

/**
 * Reads a run of the statements that a {@link FlatListener} takes. It stops before anything else, or anything doubtful,
 * and leaves that to the parser; so it never reports an error.
 */
final class FlatStatements {
    private static final String LABEL = "[label=";
    private static final int NO = -1;

    private final String text;
    private final NameTable names;
    private final FlatListener listener;

    FlatStatements(String text, NameTable names, FlatListener listener) {
        this.text = text;
        this.names = names;
        this.listener = listener;
    }

    /** The end of the last statement that it read; the offset itself if there is none. */
    int read(int offset) {
        int done = offset;
        for (int next = statement(done); next != NO; next = statement(done)) {
            done = next;
        }
        return done;
    }

    private int statement(int offset) {
        int tail = skipSpace(offset);
        int tailEnd = nameEnd(tail);
        if (tailEnd == NO) {
            return NO;
        }
        int head = NO;
        int headEnd = tailEnd;
        int at = skipSpace(tailEnd);
        if (charAt(at) == '-' && charAt(at + 1) == '>') {
            head = skipSpace(at + 2);
            headEnd = nameEnd(head);
            at = headEnd == NO ? offset : skipSpace(headEnd);
        }
        int label = at + LABEL.length();
        int labelEnd = text.startsWith(LABEL, at) ? valueEnd(label) : NO;
        if (labelEnd == NO || charAt(labelEnd) != ']') {
            return NO;
        }
        int after = skipSpace(labelEnd + 1);
        char follower = charAt(after);
        // Another list of attributes may follow, even behind a comment.
        if (follower == '[' || follower == '/' || follower == '#' || (head == NO && mayHoldMarker(label, labelEnd))) {
            return NO;
        }
        if (head == NO) {
            listener.flatNode(node(tail, tailEnd));
        } else {
            listener.flatEdge(node(tail, tailEnd), node(head, headEnd), label, labelEnd);
        }
        return follower == ';' ? after + 1 : labelEnd + 1;
    }

    private int node(int start, int end) {
        int quote = text.charAt(start) == '"' ? 1 : 0;
        return names.intern(text, start + quote, end - quote);
    }

    private int nameEnd(int start) {
        if (charAt(start) != '"') {
            return bareEnd(start);
        }
        int at = start + 1;
        for (char c = charAt(at); c != '"'; c = charAt(++at)) {
            if (c == '\\' || c == '\0') {
                return NO;
            }
        }
        return at + 1;
    }

    private int valueEnd(int start) {
        if (charAt(start) != '"') {
            return bareEnd(start);
        }
        int at = start + 1;
        for (char c = charAt(at); c != '"'; c = charAt(at)) {
            if (c == '\0') {
                return NO;
            }
            at += c == '\\' ? 2 : 1;
        }
        return at + 1;
    }

    /** Of a word that is no keyword, or of digits. */
    private int bareEnd(int start) {
        boolean isWord = DotText.isLetter(charAt(start));
        int at = start;
        while (DotText.isDigit(charAt(at)) || (isWord && DotText.isLetter(charAt(at)))) {
            at++;
        }
        return at > start && Token.ofWord(text, start, at) == Token.ID ? at : NO;
    }

    private boolean mayHoldMarker(int start, int end) {
        for (int at = start; at < end; at++) {
            if (text.charAt(at) == '&') {
                return true;
            }
        }
        return false;
    }

    private int skipSpace(int offset) {
        int at = offset;
        for (char c = charAt(at); c == ' ' || (c >= '\t' && c <= '\r'); c = charAt(at)) {
            at++;
        }
        return at;
    }

    private char charAt(int offset) {
        return offset < text.length() ? text.charAt(offset) : '\0';
    }
}
