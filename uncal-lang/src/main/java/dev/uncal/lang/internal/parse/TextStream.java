package dev.uncal.lang.internal.parse;

import java.io.IOException;

/** Feeds a string to the token manager. It gives char offsets for columns; lines are worked out only for messages. */
public class TextStream implements CharStream {
    private final String text;
    private int begin;
    private int position;

    public TextStream(String text) {
        this.text = text;
    }

    void skipTo(int offset) {
        position = offset;
    }

    @Override
    public char BeginToken() throws IOException {
        begin = position;
        return readChar();
    }

    @Override
    public char readChar() throws IOException {
        if (position == text.length()) {
            throw new EndOfText();
        }
        return text.charAt(position++);
    }

    @Override
    public void backup(int amount) {
        position -= amount;
    }

    @Override
    public String GetImage() {
        return text.substring(begin, position);
    }

    @Override
    public char[] GetSuffix(int length) {
        return text.substring(position - length, position).toCharArray();
    }

    @Override
    public int getBeginColumn() {
        return begin;
    }

    @Override
    public int getEndColumn() {
        return position;
    }

    @Override
    public int getBeginLine() {
        return 1;
    }

    @Override
    public int getEndLine() {
        return 1;
    }

    @Override
    @SuppressWarnings("deprecation")
    public int getColumn() {
        return position;
    }

    @Override
    @SuppressWarnings("deprecation")
    public int getLine() {
        return 1;
    }

    @Override
    public int getTabSize() {
        return 1;
    }

    @Override
    public void setTabSize(int size) {
        throw new UnsupportedOperationException("columns are offsets");
    }

    @Override
    public boolean getTrackLineColumn() {
        return true;
    }

    @Override
    public void setTrackLineColumn(boolean track) {
        throw new UnsupportedOperationException("offsets are always tracked");
    }

    @Override
    public void Done() {
        // A string holds nothing to release.
    }

    /** How JavaCC learns of the end. It has no stack trace, which would cost more than reading a short text. */
    private static final class EndOfText extends IOException {
        private static final long serialVersionUID = 1L;

        @Override
        public synchronized Throwable fillInStackTrace() {
            return this;
        }
    }
}
