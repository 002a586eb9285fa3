package dev.uncal.formats.internal.dot.syntax;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Numbers strings in the order they are first seen, and keeps them in one buffer, with no object for each. */
public final class NameTable {
    private static final int MOST_DIGITS = 9;

    private final StringBuilder chars = new StringBuilder();
    private final IntArrayList bounds = IntArrayList.of(0);

    /** Most names are small numerals, which need no hashing. This holds the number plus one of each below the bound. */
    private int[] byNumeral = new int[0];

    private final int numeralBound;

    /** Open addressing. A slot has the hash in its upper half and the number plus one in its lower; 0 is free. */
    private long[] slots = new long[64];

    private int hashed;

    NameTable(int numeralBound) {
        this.numeralBound = numeralBound;
    }

    public int size() {
        return bounds.size() - 1;
    }

    public String name(int number) {
        return chars.substring(bounds.getInt(number), bounds.getInt(number + 1));
    }

    /** The name's number, or -1. */
    public int find(String name) {
        int numeral = numeral(name, 0, name.length());
        if (numeral >= 0) {
            return numeral < byNumeral.length ? byNumeral[numeral] - 1 : -1;
        }
        return (int) slots[slotOf(name, 0, name.length(), hash(name, 0, name.length()))] - 1;
    }

    /** The number of the name that stands between two offsets. */
    int intern(String text, int start, int end) {
        int numeral = numeral(text, start, end);
        if (numeral >= 0) {
            if (numeral >= byNumeral.length) {
                byNumeral = Arrays.copyOf(byNumeral, Math.min(numeralBound, 2 * numeral + 64));
            }
            if (byNumeral[numeral] == 0) {
                bounds.add(chars.append(numeral).length());
                byNumeral[numeral] = size();
            }
            return byNumeral[numeral] - 1;
        }
        int hash = hash(text, start, end);
        int slot = slotOf(text, start, end, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        bounds.add(chars.append(text, start, end).length());
        slots[slot] = ((long) hash << 32) | size();
        if (++hashed > slots.length / 4 * 3) {
            grow();
        }
        return size() - 1;
    }

    /** The value of a numeral below the bound that has no leading zero, or -1. */
    private int numeral(String text, int start, int end) {
        if (start == end || end - start > MOST_DIGITS || (text.charAt(start) == '0' && end - start > 1)) {
            return -1;
        }
        int value = 0;
        for (int at = start; at < end; at++) {
            char c = text.charAt(at);
            if (!DotText.isDigit(c)) {
                return -1;
            }
            value = 10 * value + c - '0';
        }
        return value < numeralBound ? value : -1;
    }

    private static int hash(String text, int start, int end) {
        int hash = 0;
        for (int at = start; at < end; at++) {
            hash = HashCommon.mix(hash + text.charAt(at));
        }
        return hash;
    }

    private int slotOf(String text, int start, int end, int hash) {
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != 0
                && !((int) (slots[slot] >> 32) == hash && isNamed((int) slots[slot] - 1, text, start, end))) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean isNamed(int number, String text, int start, int end) {
        int shift = bounds.getInt(number) - start;
        boolean same = bounds.getInt(number + 1) == end + shift;
        for (int at = start; same && at < end; at++) {
            same = chars.charAt(at + shift) == text.charAt(at);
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
