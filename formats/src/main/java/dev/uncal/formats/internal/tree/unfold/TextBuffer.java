package dev.uncal.formats.internal.tree.unfold;

import java.io.IOException;
import java.io.Writer;

/** Gathers small pieces of text, since an {@link Appendable} may take a lock or encode on every call. */
public final class TextBuffer {
    private static final int CHUNK = 1 << 14;

    private final Appendable out;
    private final StringBuilder pending = new StringBuilder();
    private char[] chars = {};

    public TextBuffer(Appendable out) {
        this.out = out;
    }

    public void add(String text) throws IOException {
        pending.append(text);
        if (pending.length() >= CHUNK) {
            flush();
        }
    }

    /** Starts a line, with two spaces for each level. */
    public void newLine(int level) {
        pending.append('\n');
        for (int done = 0; done < level; done++) {
            pending.append("  ");
        }
    }

    public void flush() throws IOException {
        if (out instanceof Writer writer) {
            // Appending would make a string of all the text, piece by piece.
            if (chars.length < pending.length()) {
                chars = new char[pending.capacity()];
            }
            pending.getChars(0, pending.length(), chars, 0);
            writer.write(chars, 0, pending.length());
        } else {
            out.append(pending.toString());
        }
        pending.setLength(0);
    }
}
