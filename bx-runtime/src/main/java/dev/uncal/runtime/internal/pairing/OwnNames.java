package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.collect.Pairs;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The strongest evidence: what the format itself calls a record, such as its {@code xmi:id}. */
final class OwnNames {
    private final Graph graph;
    private final Fields fields;
    private final Pairing.Mode mode;
    private final ArrayList<String> names = new ArrayList<>();
    private final Int2IntMap numbersByNode = new Int2IntOpenHashMap();
    private final BitSet onBothSides = new BitSet();

    OwnNames(SideBySide both, Fields fields, Clues clues, Pairing.Mode mode) {
        this.mode = mode;
        graph = both.graph;
        this.fields = fields;
        Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
        BitSet onTheLeft = new BitSet();
        for (int node = 0; node < graph.nodeCount(); node++) {
            boolean isLeft = node < both.nodeOffset;
            for (String name :
                    isLeft ? clues.leftNames().apply(node) : clues.rightNames().apply(node - both.nodeOffset)) {
                int number = numbers.computeIfAbsent(name, unseen -> names.size());
                if (number == names.size()) {
                    names.add(name);
                }
                numbersByNode.put(node, number);
                onTheLeft.set(number, isLeft || onTheLeft.get(number));
                onBothSides.set(number, !isLeft && onTheLeft.get(number));
            }
        }
        if (onBothSides.isEmpty()) {
            numbersByNode.clear();
        }
    }

    /** False too where a tool has replaced every name. */
    boolean areKept() {
        return !numbersByNode.isEmpty();
    }

    /** Equal for records of one name, and none for a record whose name the other graph lacks. */
    int numberOf(int record) {
        int number = anyNumberOf(record);
        return number != Pairing.NONE && onBothSides.get(number) ? number : Pairing.NONE;
    }

    /** Pairs the records of one name, and gives those for which weaker evidence may still speak. */
    OpenEdges pair(OpenEdges records) {
        if (!areKept()) {
            return records;
        }
        records.only(record -> numberOf(record) != Pairing.NONE).pairBy(this::numberOf);
        OpenEdges unnamed = records.only(record -> numberOf(record) == Pairing.NONE);
        // A user's new object has no name. In a later view, an old one may have none.
        IntPredicate hasNone = record -> anyNumberOf(record) == Pairing.NONE;
        boolean mayHaveLostNames = mode == Pairing.Mode.AS_EDITED
                ? records.right().intStream().allMatch(hasNone)
                : records.right().intStream().anyMatch(hasNone);
        return mayHaveLostNames ? unnamed : unnamed.without(this::isBoundToItsName);
    }

    /** An ID attribute is a value too, which a user may edit. Any other name goes only when its record does. */
    boolean isBoundToItsName(int record) {
        int number = anyNumberOf(record);
        return number != Pairing.NONE
                && Arrays.stream(fields.valuesOf(record))
                        .mapToObj(value -> graph.labelWithId(Pairs.second(value)))
                        .noneMatch(label -> names.get(number)
                                .equals(label instanceof Label.Text text ? text.value() : label.toString()));
    }

    private int anyNumberOf(int record) {
        return numbersByNode.getOrDefault(graph.target(record), Pairing.NONE);
    }
}
