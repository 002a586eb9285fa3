package dev.uncal.formats.internal.dot.syntax;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Numbers strings in the order they are first seen, and keeps them in one buffer, with no object for each. */
public final class NameTable {
    private final StringBuilder chars = new StringBuilder();
    private final IntArrayList bounds = IntArrayList.of(0);
    /** Open addressing. A slot has the hash in its upper half and the number plus one in its lower; 0 is free. */
    private long[] slots = new long[64];

    public int size() {
        return bounds.size() - 1;
    }

    public String name(int number) {
        return chars.substring(bounds.getInt(number), bounds.getInt(number + 1));
    }

    /** The name's number, or -1. */
    public int find(String name) {
        return (int) slots[slotOf(name, hash(name))] - 1;
    }

    int intern(String name) {
        int hash = hash(name);
        int slot = slotOf(name, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        bounds.add(chars.append(name).length());
        slots[slot] = ((long) hash << 32) | size();
        if (size() > slots.length / 4 * 3) {
            grow();
        }
        return size() - 1;
    }

    private static int hash(String name) {
        return HashCommon.mix(name.hashCode());
    }

    private int slotOf(String name, int hash) {
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != 0 && !((int) (slots[slot] >> 32) == hash && isNamed((int) slots[slot] - 1, name))) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean isNamed(int number, String name) {
        int start = bounds.getInt(number);
        boolean same = bounds.getInt(number + 1) - start == name.length();
        for (int i = 0; same && i < name.length(); i++) {
            same = chars.charAt(start + i) == name.charAt(i);
        }
        return same;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[old.length * 2];
        int mask = slots.length - 1;
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >> 32) & mask;
                while (slots[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = entry;
            }
        }
    }
}
