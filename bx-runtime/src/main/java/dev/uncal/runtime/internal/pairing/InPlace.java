package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.collect.Pairs;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;

/** Pairs the left-over records that stand in each other's places, and says how much a renamed one has changed. */
record InPlace(Evidence evidence, Likeness likeness, Identifier identifier) {
    /** What a name is worth that was only lengthened or shortened, against the values of {@link Likeness}. */
    private static final double SIMILAR_NAME = 1;

    /** Finds what identifies a left and a right record. */
    interface Identifier {
        /** None if they have no identifying value, or an equal one. */
        Option<Renaming> renaming(int left, int right);
    }

    /** A changed identifying value, by its labels, and whether it is among the record's {@link Fields}. */
    record Renaming(Label from, Label to, boolean isField) {
        /** As Ann and Anna are. Two serial numbers never are. */
        boolean isSlight() {
            String one = words(from);
            String other = words(to);
            return one.length() > 1 && other.length() > 1 && (one.contains(other) || other.contains(one));
        }

        private static String words(Label label) {
            String text = label instanceof Label.Text string ? string.value() : label.toString();
            return text.chars().anyMatch(Character::isDigit) ? "" : text.toLowerCase(Locale.ROOT);
        }
    }

    /** Where more or fewer came than went, only likeness can say which kept its place. */
    void pair(OpenEdges gap) {
        if (gap.isSettled()) {
            return;
        }
        if (gap.left().size() + gap.right().size() > 2) {
            if (identifier.renaming(gap.left().getInt(0), gap.right().getInt(0)).isDefined()) {
                likeness.pairUnrivalled(gap, this::score);
            } else {
                likeness.pairBest(gap, gap.isEven() ? this::score : this::scoreWithSpelling);
            }
            likeness.preferPlaces(List.of(gap), this::score);
            gap.uncross();
        }
        gap.gaps().filter(OpenEdges::isEven).forEach(OpenEdges::pairInOrder);
    }

    Option<Replacement> replacement(int left, int right) {
        return identifier
                .renaming(left, right)
                .map(renaming -> new Replacement(
                        left,
                        right - evidence.both().edgeOffset,
                        renaming.from(),
                        renaming.to(),
                        extent(left, right, renaming)));
    }

    private double score(int left, int right) {
        Option<Renaming> renaming = identifier.renaming(left, right);
        if (renaming.isEmpty()) {
            return likeness.of(left, right);
        }
        boolean keepsMost = 2 * evidence.fields().shared(left, right).length > others(left, renaming.get());
        return renaming.get().isSlight()
                ? SIMILAR_NAME + likeness.of(left, right)
                : keepsMost ? likeness.of(left, right) : 0;
    }

    /** A record of one value has nothing else to be known by. */
    private double scoreWithSpelling(int left, int right) {
        boolean isSlight =
                onlyValue(left).exists(from -> onlyValue(right).exists(to -> new Renaming(from, to, true).isSlight()));
        return isSlight ? SIMILAR_NAME : score(left, right);
    }

    private Option<Label> onlyValue(int record) {
        long[] values = evidence.fields().valuesOf(record);
        return Option.when(values.length == 1, () -> evidence.graph().labelWithId(Pairs.second(values[0])));
    }

    private Replacement.Extent extent(int left, int right, Renaming renaming) {
        int kept = evidence.fields().shared(left, right).length;
        int had = others(left, renaming);
        if (kept == had && kept == others(right, renaming)) {
            return Replacement.Extent.NOTHING_ELSE;
        }
        return kept == 0 && had > 0 ? Replacement.Extent.ALL_VALUES : Replacement.Extent.SOME_VALUES;
    }

    private int others(int record, Renaming renaming) {
        return evidence.fields().valuesOf(record).length - (renaming.isField() ? 1 : 0);
    }
}
