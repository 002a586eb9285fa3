package dev.uncal.formats.internal.json.skim;

import dev.uncal.lang.format.Reach;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import java.util.List;
import java.util.function.Predicate;

/** Follows the witnesses of one state down a record. A set of them, those that fit the path so far, is the bits of an int. */
final class WitnessSearch {
    /** In place of a set: some witness fits to its end. */
    static final int FOUND = -1;

    private final List<List<Predicate<Label>>> paths;

    WitnessSearch(Seq<Reach.Witness> witnesses) {
        // To build a record is always sound.
        paths = witnesses.size() < Integer.SIZE
                ? witnesses.map(witness -> witness.steps().toJavaList()).toJavaList()
                : List.of();
    }

    /** The set at the record itself, which is empty if there is nothing to search for. */
    int start() {
        return (1 << paths.size()) - 1;
    }

    /** The set below an edge that has so many others between it and the record. */
    int next(int fitting, int level, Label label) {
        int next = 0;
        for (int rest = fitting; rest != 0; rest &= rest - 1) {
            List<Predicate<Label>> path = paths.get(Integer.numberOfTrailingZeros(rest));
            if (path.get(level).test(label)) {
                if (level == path.size() - 1) {
                    return FOUND;
                }
                next |= Integer.lowestOneBit(rest);
            }
        }
        return next;
    }
}
