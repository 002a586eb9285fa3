package dev.uncal.runtime.internal.pairing;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.HashMap;

/** Evidence of the second rank: equal keys are the same record, and different keys are different records. */
final class DeclaredKeys {
    private final RecordShapes anatomy;
    private final Fields fields;
    private final Seq<RecordKey> keys;
    private final HashMap<String, List<Integer>> fieldsByName = new HashMap<>();
    private final Object2IntOpenHashMap<Seq<Integer>> numbers = new Object2IntOpenHashMap<>();

    DeclaredKeys(RecordShapes anatomy, Fields fields, Seq<RecordKey> keys) {
        this.anatomy = anatomy;
        this.fields = fields;
        this.keys = keys;
    }

    /** Whether a key has decided for these records. One that repeats decides nothing; {@link KeyClash} reports it. */
    boolean pair(OpenEdges records) {
        Option<RecordKey> key =
                keyOf(records.all()).filter(found -> records.areToldApartBy(record -> numberOf(record, found)));
        key.forEach(found -> records.remaining().pairBy(record -> numberOf(record, found)));
        return key.isDefined();
    }

    /** The first key that all the records have. */
    Option<RecordKey> keyOf(IntList records) {
        return keys.find(key ->
                records.intStream().allMatch(record -> !labelsOf(record, key).contains(Pairing.NONE)));
    }

    /** Whether a node's edges are the members of a map that a key may apply to. */
    boolean appliesToMembers(int node) {
        return keys.nonEmpty()
                && anatomy.mayBeMap(node)
                && anatomy.edges(node).intStream().noneMatch(anatomy::isListed);
    }

    /** Equal for records whose keys are equal. */
    int numberOf(int record, RecordKey key) {
        return numbers.computeIfAbsent(labelsOf(record, key), unseen -> numbers.size());
    }

    Seq<Integer> labelsOf(int record, RecordKey key) {
        return key.fields()
                .map(name -> fieldsByName
                        .computeIfAbsent(name, fields::called)
                        .map(field -> fields.labelAt(record, field))
                        .find(label -> label != Pairing.NONE)
                        .getOrElse(Pairing.NONE));
    }
}
