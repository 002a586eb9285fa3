package dev.uncal.vtcl.internal.vtml;

import java.io.IOException;

/** Feeds a string to the token manager, with char offsets for columns. JavaCC's own stream is quadratic in a token. */
final class Characters implements CharStream {
    private final String text;
    private int begin;
    private int position;

    Characters(String text) {
        this.text = text;
    }

    @Override
    public char BeginToken() throws IOException {
        begin = position;
        return readChar();
    }

    @Override
    public char readChar() throws IOException {
        if (position == text.length()) {
            throw new IOException("end of text");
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
}
