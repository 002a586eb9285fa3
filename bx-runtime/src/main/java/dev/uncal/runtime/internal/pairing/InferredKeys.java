package dev.uncal.runtime.internal.pairing;

import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Evidence of the third rank: the fields that could be the key of one collection. */
record InferredKeys(Fields fields, OpenEdges records) {
    /** A field that tells the records apart, with how well it would pair those that are open. */
    private record Trial(int field, int pairs, boolean isString, int agreement, boolean isSuggested) {}

    private static final Comparator<Trial> BEST_FIRST = Comparator.comparingInt((Trial trial) -> -trial.pairs())
            .thenComparing(trial -> !trial.isString())
            .thenComparingInt(trial -> -trial.agreement())
            .thenComparing(trial -> !trial.isSuggested())
            .thenComparingInt(Trial::field);

    /** The fields that are called as keys are, in the order in which to try them. They need not tell all records apart. */
    List<Integer> names(OpenEdges open) {
        IntSet found = new IntLinkedOpenHashSet();
        for (int record : open.left()) {
            fields.of(record)
                    .filter(field -> fields.rank(field) != NameRank.NONE)
                    .forEach(found::add);
        }
        if (found.isEmpty()) {
            return fields.wrappedNamesOf(open.left().getInt(0)).filter(this::tellsApart);
        } else if (found.size() < 2) {
            return List.ofAll(found).filter(field -> fields.rank(field).isPlain() || tellsApart(field));
        }
        List<Integer> keys = List.ofAll(found).filter(this::tellsApart);
        List<Integer> rowNumbers = keys.filter(field -> isRenumbered(field, keys));
        return List.ofAll(found)
                .filter(field -> fields.rank(field).isPlain() || keys.contains(field))
                .removeAll(rowNumbers)
                .sorted(Comparator.comparing(
                                (Integer field) -> !fields.rank(field).isPlain())
                        .thenComparing(field -> !keys.contains(field))
                        .thenComparing(fields::rank));
    }

    /** Of the fields that tell the records apart, the one that pairs the most. */
    Option<Integer> best(OpenEdges open) {
        return List.ofAll(fields.of(open.left().getInt(0)).boxed())
                .filter(field -> field != Fields.ITSELF && tellsApart(field) && !isShifted(field))
                .map(this::trial)
                .filter(trial -> trial.pairs() > 0)
                .minBy(BEST_FIRST)
                .map(Trial::field);
    }

    /** The open records that have a field, in groups of one value. */
    Collection<OpenEdges> groups(OpenEdges open, int field) {
        return open.only(record -> fields.labelAt(record, field) != Pairing.NONE)
                .groupBy(record -> fields.labelAt(record, field));
    }

    private boolean tellsApart(int field) {
        return records.all().intStream().allMatch(record -> fields.labelAt(record, field) != Pairing.NONE)
                && records.areToldApartBy(record -> fields.labelAt(record, field));
    }

    private Trial trial(int field) {
        int pairs = 0;
        int agreement = 0;
        for (OpenEdges group : groups(records, field)) {
            if (!group.isSettled()) {
                pairs++;
                agreement += fields.shared(group.left().getInt(0), group.right().getInt(0)).length;
            }
        }
        return new Trial(
                field, pairs, fields.isString(records.left().getInt(0), field), agreement, fields.suggestsKey(field));
    }

    /** Numbers that only count the rows are no key where another field explains the edit better. */
    private boolean isRenumbered(int field, List<Integer> keys) {
        return countsRows(records.left(), field)
                && countsRows(records.right(), field)
                && keys.exists(other -> trial(other).agreement() > trial(field).agreement());
    }

    private boolean countsRows(IntList side, int field) {
        double first = fields.numberAt(side.getInt(0), field);
        return IntStream.range(0, side.size()).allMatch(row -> fields.numberAt(side.getInt(row), field) == first + row);
    }

    /** Prices that all rose by one amount meet each other's old values by accident. */
    boolean isShifted(int field) {
        if (!records.isEven() || records.left().size() < 2) {
            return false;
        }
        double shift = rise(0, field);
        return shift != 0 && IntStream.range(0, records.left().size()).allMatch(row -> rise(row, field) == shift);
    }

    private double rise(int row, int field) {
        return fields.numberAt(records.right().getInt(row), field)
                - fields.numberAt(records.left().getInt(row), field);
    }
}
