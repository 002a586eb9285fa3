package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.collect.Pairs;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values of a graph's records. A field is a numbered path from a record, without the edges that name a class or a
 * type; a value is a field with the label at its end, as one of {@link Pairs}. A record is given by the edge to it.
 */
final class Fields {
    /** The field of a record that is a bare value. */
    static final int ITSELF = 0;

    private static final int DEEPEST = 6;

    /** How many edges are read below a record's own fields. */
    private static final int MOST_NESTED = 256;

    /** A field that holds a record's name for it, as in Kubernetes. */
    private static final String METADATA = "metadata";

    private record Step(int node, int field, int depth) {}

    private final RecordShapes anatomy;
    private final Graph graph;
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    private final ArrayList<Lazy<NameRank>> ranks = new ArrayList<>();

    /** For each field, the one above it and its own label, as one of {@link Pairs}. */
    private final LongArrayList lastSteps = LongArrayList.of(0);

    private final long[] @Nullable [] valuesByNode;

    Fields(RecordShapes anatomy) {
        this.anatomy = anatomy;
        graph = anatomy.graph;
        valuesByNode = new long[graph.nodeCount()][];
        ranks.add(Lazy.of(() -> NameRank.NONE));
    }

    /** Sorted, and so in the order in which their fields were first met. */
    long[] valuesOf(int record) {
        int node = graph.target(record);
        long[] values = valuesByNode[node];
        if (values == null) {
            values = read(node);
            valuesByNode[node] = values;
        }
        return values;
    }

    /** The number of the label in a field, unless the record has none or several there. */
    int labelAt(int record, int field) {
        long[] values = valuesOf(record);
        int found = Arrays.binarySearch(values, Pairs.of(field, 0));
        int at = found < 0 ? ~found : found;
        return isAt(values, at, field) && !isAt(values, at + 1, field) ? Pairs.second(values[at]) : Pairing.NONE;
    }

    /** The number in a field, or NaN. */
    double numberAt(int record, int field) {
        int id = labelAt(record, field);
        Label label = id == Pairing.NONE ? Label.NULL : graph.labelWithId(id);
        return label instanceof Label.Int || label instanceof Label.Real ? Labels.toDouble(label) : Double.NaN;
    }

    /** The values that two records have in common. */
    long[] shared(int record, int other) {
        long[] some = valuesOf(record);
        long[] others = valuesOf(other);
        long[] shared = new long[Math.min(some.length, others.length)];
        int count = 0;
        for (int i = 0, j = 0; i < some.length && j < others.length; ) {
            int comparison = Long.compare(some[i], others[j]);
            if (comparison == 0) {
                shared[count++] = some[i];
            }
            i += comparison <= 0 ? 1 : 0;
            j += comparison >= 0 ? 1 : 0;
        }
        return Arrays.copyOf(shared, count);
    }

    /** How often each value occurs in some records. */
    Long2IntOpenHashMap count(IntList records) {
        Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
        for (int record : records) {
            for (long value : valuesOf(record)) {
                counts.addTo(value, 1);
            }
        }
        return counts;
    }

    /** The fields in which a record has one value. */
    IntStream of(int record) {
        return Arrays.stream(valuesOf(record))
                .mapToInt(Pairs::first)
                .filter(field -> labelAt(record, field) != Pairing.NONE);
    }

    /** The fields of a record that are called as identifying ones are, the plainest first. */
    List<Integer> namesOf(int record) {
        return List.ofAll(
                        of(record).filter(field -> rank(field) != NameRank.NONE).boxed())
                .sortBy(this::rank);
    }

    /** The same for a record that only wraps its fields, as in {@code {user: {name: …}}}. */
    List<Integer> wrappedNamesOf(int record) {
        int body = anatomy.body(graph.target(record));
        if (!anatomy.isWrapper(body)) {
            return List.empty();
        }
        int wrapper = below(ITSELF, graph.labelId(graph.firstEdge(body)));
        return List.ofAll(of(record).boxed())
                .filter(field -> Pairs.first(lastSteps.getLong(field)) == wrapper
                        && lastRank(field).isPlain())
                .sortBy(this::lastRank);
    }

    /** Whether a field, however deep it lies, is called as keys tend to be. */
    boolean suggestsKey(int field) {
        return lastName(field).exists(NameRank::suggestsKey);
    }

    private NameRank lastRank(int field) {
        return lastName(field).map(NameRank::of).getOrElse(NameRank.NONE);
    }

    private Option<String> lastName(int field) {
        return field != ITSELF
                        && graph.labelWithId(Pairs.second(lastSteps.getLong(field))) instanceof Label.Symbol symbol
                ? Option.some(symbol.name())
                : Option.none();
    }

    NameRank rank(int field) {
        return ranks.get(field).get();
    }

    boolean isString(int record, int field) {
        int label = labelAt(record, field);
        return label != Pairing.NONE && isString(label);
    }

    boolean isString(int label) {
        return graph.labelWithId(label) instanceof Label.Text || graph.labelWithId(label) instanceof Label.Symbol;
    }

    /** The fields that a user may mean by a name, the likeliest first. A dot steps into a field. */
    List<Integer> called(String name) {
        List<String> steps = List.of(name.split("\\.", -1));
        return List.of(List.of(name), steps, steps.prepend(METADATA))
                .distinct()
                .map(path -> path.map(step -> graph.idOf(Label.symbol(step))))
                .filter(path -> !path.contains(Pairing.NONE))
                .map(path -> path.foldLeft(ITSELF, this::below));
    }

    private static boolean isAt(long[] values, int index, int field) {
        return index < values.length && Pairs.first(values[index]) == field;
    }

    private long[] read(int record) {
        LongArrayList values = new LongArrayList();
        boolean isTyped = anatomy.hasClassEdge(record);
        ArrayDeque<Step> steps = new ArrayDeque<>();
        steps.add(new Step(anatomy.body(record), ITSELF, 0));
        int budget = MOST_NESTED + anatomy.degree(anatomy.body(record));
        while (!steps.isEmpty()) {
            Step step = steps.remove();
            int first = graph.firstEdge(step.node());
            int end = Math.min(graph.endEdge(step.node()), first + budget);
            budget -= end - first;
            for (int edge = first; edge < end; edge++) {
                int target = graph.target(edge);
                boolean hasType = anatomy.hasClassEdge(target) || (isTyped && anatomy.isWrapper(target));
                int content = hasType ? anatomy.inside(target) : target;
                if (anatomy.isLeaf(edge)) {
                    values.add(Pairs.of(step.field(), graph.labelId(edge)));
                } else if (anatomy.isScalar(content)) {
                    values.add(Pairs.of(
                            below(step.field(), graph.labelId(edge)), graph.labelId(graph.firstEdge(content))));
                } else if (step.depth() < DEEPEST && target != record) {
                    steps.add(new Step(content, below(step.field(), graph.labelId(edge)), step.depth() + 1));
                }
            }
        }
        long[] sorted = values.toLongArray();
        Arrays.sort(sorted);
        return sorted;
    }

    private int below(int field, int label) {
        int number = numbers.putIfAbsent(Pairs.of(field, label), ranks.size());
        if (number != ITSELF) {
            return number;
        }
        boolean isOwn = field == ITSELF || field == numbers.get(Pairs.of(ITSELF, graph.idOf(Label.symbol(METADATA))));
        int added = ranks.size();
        lastSteps.add(Pairs.of(field, label));
        ranks.add(Lazy.of(() -> isOwn ? lastRank(added) : NameRank.NONE));
        return added;
    }
}
