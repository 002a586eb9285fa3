package dev.uncal.formats.internal.json.skim;

import dev.uncal.lang.graph.Label;

/** The labels of tokens that were met lately, so that one which repeats is neither decoded nor looked up again. */
final class RecentTokens {
    /** A token in the text, its label, and the label's number in the graph. */
    static final class Entry {
        private int start;
        private int length;
        Label label = Label.EPSILON;
        int labelId;
    }

    /** Gives an entry the label of the token at an offset. */
    interface Decoder {
        void decode(int start, Entry into);
    }

    private static final int SLOTS = 1 << 11;

    private final byte[] bytes;
    private final Decoder decoder;
    private final Entry[] entries = new Entry[SLOTS];

    RecentTokens(byte[] bytes, Decoder decoder) {
        this.bytes = bytes;
        this.decoder = decoder;
        for (int slot = 0; slot < SLOTS; slot++) {
            entries[slot] = new Entry();
        }
    }

    /** The entry holds until the next call. */
    Entry of(int start, int end) {
        int hash = 0;
        for (int at = start; at < end; at++) {
            hash = hash * 31 + bytes[at];
        }
        Entry entry = entries[hash & (SLOTS - 1)];
        if (entry.length != end - start || !repeats(entry, start)) {
            entry.start = start;
            entry.length = end - start;
            decoder.decode(start, entry);
        }
        return entry;
    }

    private boolean repeats(Entry entry, int start) {
        for (int i = 0; i < entry.length; i++) {
            if (bytes[entry.start + i] != bytes[start + i]) {
                return false;
            }
        }
        return true;
    }
}
