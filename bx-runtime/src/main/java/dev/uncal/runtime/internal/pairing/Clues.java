package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What is known about the records of two graphs, beyond their values.
 *
 * @param leftNames the format's own name for a node of the first graph, such as an {@code xmi:id}
 * @param mayRepeat the labels that stand for a list even where there is only one such edge
 * @param isNewRecord the replacements that are a deletion and an insertion; the others stay paired
 */
public record Clues(
        Seq<RecordKey> keys,
        IntFunction<Option<String>> leftNames,
        IntFunction<Option<String>> rightNames,
        Predicate<Label> mayRepeat,
        Predicate<Replacement> isNewRecord) {
    public static final Clues NONE =
            new Clues(List.empty(), node -> Option.none(), node -> Option.none(), label -> false, replacement -> false);

    public Clues withKeys(Seq<RecordKey> declared) {
        return new Clues(declared, leftNames, rightNames, mayRepeat, isNewRecord);
    }

    public Clues withNames(IntFunction<Option<String>> left, IntFunction<Option<String>> right) {
        return new Clues(keys, left, right, mayRepeat, isNewRecord);
    }

    public Clues withRepeating(Predicate<Label> labels) {
        return new Clues(keys, leftNames, rightNames, labels, isNewRecord);
    }

    /** Whether no node number has one name in the first graph and another in the second. */
    public boolean namesAgree(int nodeCount) {
        return IntStream.range(0, nodeCount)
                .allMatch(node -> leftNames
                        .apply(node)
                        .forAll(name -> rightNames.apply(node).forAll(name::equals)));
    }

    public Clues cutting(Predicate<Replacement> cut) {
        return new Clues(keys, leftNames, rightNames, mayRepeat, cut);
    }
}
