package dev.uncal.runtime.internal.diff;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * What is known about the records of two graphs, beyond their values.
 *
 * @param leftNames the format's own name for a node of the first graph, such as an {@code xmi:id}
 * @param isNewRecord the replacements that are a deletion and an insertion; the others stay paired
 */
public record Clues(
        Seq<RecordKey> keys,
        IntFunction<Option<String>> leftNames,
        IntFunction<Option<String>> rightNames,
        Predicate<Replacement> isNewRecord) {
    public static final Clues NONE =
            new Clues(List.empty(), node -> Option.none(), node -> Option.none(), replacement -> false);

    public Clues withKeys(Seq<RecordKey> declared) {
        return new Clues(declared, leftNames, rightNames, isNewRecord);
    }

    public Clues withNames(IntFunction<Option<String>> left, IntFunction<Option<String>> right) {
        return new Clues(keys, left, right, isNewRecord);
    }

    public Clues cutting(Predicate<Replacement> cut) {
        return new Clues(keys, leftNames, rightNames, cut);
    }
}
