package dev.uncal.formats.internal.table.view;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** For each row of a table, the index of the earlier row that it continues, or {@link RowPairing#NONE}. */
public final class PairedRows {
    private final int[] partners;

    /** The rows that have another identifying value, and were paired for standing in their partner's place. */
    private final BitSet renamed = new BitSet();

    /** The rows that may as well be new. */
    private final BitSet guessed = new BitSet();

    public PairedRows(int[] partners) {
        this.partners = partners.clone();
    }

    public void markRenamed(int row) {
        renamed.set(row);
    }

    int size() {
        return partners.length;
    }

    int partnerOf(int row) {
        return partners[row];
    }

    void pair(int row, int partner, boolean isSure) {
        partners[row] = partner;
        guessed.set(row, !isSure);
    }

    /** For partners that were numbered within a part of the earlier table, whose rows have these indexes. */
    void renumberPartners(int[] indexes) {
        Arrays.setAll(partners, row -> partners[row] == RowPairing.NONE ? RowPairing.NONE : indexes[partners[row]]);
    }

    /** Whether rows have changed their order. */
    boolean isSorted() {
        int[] known = Arrays.stream(partners)
                .filter(partner -> partner != RowPairing.NONE)
                .toArray();
        return IntStream.range(1, known.length).anyMatch(index -> known[index - 1] > known[index]);
    }

    /** In a table that was sorted, a row's place says nothing. */
    void forgetPlaces() {
        renamed.stream().forEach(row -> partners[row] = RowPairing.NONE);
    }

    boolean isGuessed(int row) {
        return guessed.get(row);
    }

    /** The earlier rows that have a partner. */
    BitSet taken() {
        BitSet taken = new BitSet();
        Arrays.stream(partners).filter(partner -> partner != RowPairing.NONE).forEach(taken::set);
        return taken;
    }
}
