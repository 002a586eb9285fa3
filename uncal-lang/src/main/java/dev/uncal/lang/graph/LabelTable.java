package dev.uncal.lang.graph;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Numbers labels in the order they are first seen, ε first. Each slot of the open hash table holds a hash and a number, so
 * that probing and growing touch no label: with a map from labels, those cache misses were half the time to read a large file.
 */
final class LabelTable {
    private static final long FREE = 0;

    private final ArrayList<Label> byId = new ArrayList<>();
    private final @Nullable LabelTable base;
    private final int baseSize;
    private long[] slots = new long[16];

    LabelTable() {
        base = null;
        baseSize = 0;
        intern(Label.EPSILON);
    }

    /** Goes on from a finished table, which is shared. So that chains stay short, only a first table is: the rest is copied. */
    LabelTable(LabelTable finished) {
        base = finished.base == null ? finished : finished.base;
        baseSize = base.size();
        if (finished.base != null) {
            byId.addAll(finished.byId);
            slots = finished.slots.clone();
        }
    }

    int intern(Label label) {
        int inherited = base == null ? -1 : base.find(label);
        return inherited >= 0 ? inherited : baseSize + internOwn(label);
    }

    private int internOwn(Label label) {
        int hash = HashCommon.mix(label.hashCode());
        int at = slotOf(label, hash);
        if (slots[at] != FREE) {
            return idIn(slots[at]);
        }
        byId.add(label);
        slots[at] = ((long) hash << Integer.SIZE) | byId.size();
        if (byId.size() > slots.length / 4 * 3) {
            grow();
        }
        return byId.size() - 1;
    }

    /** The label's number, or -1. */
    int find(Label label) {
        int own = idIn(slots[slotOf(label, HashCommon.mix(label.hashCode()))]);
        return own >= 0 ? baseSize + own : base == null ? -1 : base.find(label);
    }

    Label get(int id) {
        return base != null && id < baseSize ? base.get(id) : byId.get(id - baseSize);
    }

    int size() {
        return baseSize + byId.size();
    }

    /** The slot that holds the label, or the free one where it belongs. */
    private int slotOf(Label label, int hash) {
        int mask = slots.length - 1;
        int at = hash & mask;
        while (slots[at] != FREE
                && !(hashIn(slots[at]) == hash && byId.get(idIn(slots[at])).equals(label))) {
            at = (at + 1) & mask;
        }
        return at;
    }

    private void grow() {
        long[] larger = new long[slots.length * 2];
        int mask = larger.length - 1;
        for (long slot : slots) {
            if (slot != FREE) {
                int at = hashIn(slot) & mask;
                while (larger[at] != FREE) {
                    at = (at + 1) & mask;
                }
                larger[at] = slot;
            }
        }
        slots = larger;
    }

    private static int hashIn(long slot) {
        return (int) (slot >>> Integer.SIZE);
    }

    private static int idIn(long slot) {
        return (int) slot - 1;
    }
}
