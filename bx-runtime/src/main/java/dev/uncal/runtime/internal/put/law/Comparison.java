package dev.uncal.runtime.internal.put.law;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.runtime.internal.run.Reruns.Rerun;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * A new view, held against the one that a law expects.
 *
 * @param echoes the edits of today's view that the law expects beside the user's
 * @param extras how the new view differs from the expected one, if it does
 * @param miscount how it differs as a model, where it is the same graph
 * @param beyondTotals how many of the extras are no results of aggregates, where some are
 * @param isLawful whether the law allows the extras
 */
public record Comparison(
        Seq<Edit> echoes,
        Option<Lazy<GraphDiff>> extras,
        Option<String> miscount,
        Option<Integer> beyondTotals,
        boolean isLawful) {
    /** It allows no extras. */
    static Comparison of(Graph expected, Rerun found, ViewOrder order, Seq<Edit> echoes) {
        Option<Lazy<GraphDiff>> extras = order.differences(expected, found);
        return new Comparison(echoes, extras, Option.none(), Option.none(), extras.isEmpty());
    }

    Comparison allowing(Lazy<GraphDiff> allowed) {
        return new Comparison(echoes, Option.some(allowed), miscount, beyondTotals, true);
    }

    Comparison allowingTotals(int others) {
        return new Comparison(echoes, extras, miscount, Option.some(others), true);
    }

    Comparison withMiscount(Option<String> difference) {
        return new Comparison(echoes, extras, difference, beyondTotals, isLawful && difference.isEmpty());
    }

    /** How many edits the new view has beside the user's. A total that follows speaks against no way. */
    public int otherChanges() {
        return echoes.size()
                + beyondTotals.getOrElse(
                        () -> extras.fold(() -> 0, diff -> diff.get().edits().size()));
    }
}
