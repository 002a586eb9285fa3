package dev.uncal.runtime.internal.draft;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.graph.Rows;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.runtime.internal.eval.Closure;
import io.vavr.Lazy;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * What a source without a schema shows of one: which labels repeat, which edges are references, and which point back.
 * An edge's role is its label together with the label above it. Each answer is worked out once, in linear time.
 */
public final class Conventions {
    private static final int FARTHEST_BACK = 4;

    /** {@code above} is empty at a root. */
    public record Role(Option<Label> above, Label label) {}

    private final Graph source;
    private final Descendants descendants;
    private final Lazy<SpanningTree> tree;
    private final Lazy<BitSet> repeating;
    private final Lazy<BitSet> shared;
    private final java.util.Map<Tuple2<Integer, Option<Label>>, IndexedEdges> rows = new java.util.HashMap<>();
    private final Int2ObjectMap<Boolean> holdsValue = new Int2ObjectOpenHashMap<>();
    private final java.util.Map<Role, Peers> peers = new java.util.HashMap<>();

    /**
     * The edges in one role.
     *
     * @param areReferences whether some lead to a node that another edge leads to as well
     * @param stepsBack how far up they all lead, if they do
     */
    public record Peers(IndexedEdges indexed, boolean areReferences, Option<Integer> stepsBack) {}

    public Conventions(Graph source) {
        this.source = source;
        descendants = new Descendants(source);
        tree = Lazy.of(() -> new SpanningTree(source));
        repeating = Lazy.of(this::findRepeating);
        shared = Lazy.of(this::findShared);
    }

    /** All values count as one label: a second value is as odd as a second name. */
    public boolean repeats(Label label) {
        int kind = Labels.isValue(label) ? source.labelCount() : source.idOf(label);
        return label == Label.ELEMENT || (kind >= 0 && repeating.get().get(kind));
    }

    /** Whether the node has this label already, or for a value, any value. */
    public boolean has(int node, Label label) {
        return Labels.isValue(label)
                ? holdsValue.computeIfAbsent(
                        node,
                        unseen -> row(node, Option.none())
                                .edges()
                                .intStream()
                                .anyMatch(edge -> Labels.isValue(source.label(edge))))
                : !row(node, Option.some(label)).edges().isEmpty();
    }

    /** A node's edges with one label, or all of them. */
    public IndexedEdges row(int node, Option<Label> label) {
        return rows.computeIfAbsent(Tuple.of(node, label), unseen -> {
            IntStream all = Closure.of(Rows.of(source), node).edges().intStream();
            return new IndexedEdges(
                    source,
                    IntArrayList.toList(all.filter(
                            edge -> label.forAll(wanted -> Relation.EQUAL.holds(wanted, source.label(edge))))));
        });
    }

    /** The edges at any depth below a node whose targets have this label, the nearest first. */
    public IndexedEdges holding(int node, Label label) {
        return descendants.holding(node, label);
    }

    /** The labelled edge by which the root reaches a node. */
    public Option<Integer> entry(int node) {
        int edge = tree.get().entry(node);
        while (edge != SpanningTree.NONE && source.labelId(edge) == Graph.EPSILON_ID) {
            edge = tree.get().entry(source.source(edge));
        }
        return Option.when(edge != SpanningTree.NONE, edge);
    }

    public Option<Integer> ancestor(int node, int steps) {
        return steps == 0 ? Option.some(node) : entry(node).flatMap(edge -> ancestor(source.source(edge), steps - 1));
    }

    public Peers peers(Role role) {
        return peers.computeIfAbsent(role, unseen -> {
            int id = source.idOf(role.label());
            IntList edges = IntArrayList.toList(IntStream.range(0, source.edgeCount())
                    .filter(edge -> source.labelId(edge) == id
                            && entry(source.source(edge)).map(source::label).equals(role.above())));
            boolean references = edges.intStream().anyMatch(edge -> shared.get().get(source.target(edge)));
            Option<Integer> stepsBack = List.rangeClosed(0, FARTHEST_BACK)
                    .find(steps -> references
                            && edges.intStream()
                                    .allMatch(edge ->
                                            ancestor(source.source(edge), steps).contains(source.target(edge))));
            return new Peers(new IndexedEdges(source, edges), references, stepsBack);
        });
    }

    private BitSet findRepeating() {
        BitSet found = new BitSet();
        int[] lastSeenAt = new int[source.labelCount() + 1];
        for (int node = 0; node < source.nodeCount(); node++) {
            for (int edge = source.firstEdge(node); edge < source.endEdge(node); edge++) {
                int kind = Labels.isValue(source.label(edge)) ? source.labelCount() : source.labelId(edge);
                if (lastSeenAt[kind] == node + 1) {
                    found.set(kind);
                }
                lastSeenAt[kind] = node + 1;
            }
        }
        return found;
    }

    /** A leaf that is shared is only a saving of space. */
    private BitSet findShared() {
        BitSet found = new BitSet();
        for (int edge = 0; edge < source.edgeCount(); edge++) {
            int target = source.target(edge);
            if (tree.get().entry(target) != edge && source.firstEdge(target) < source.endEdge(target)) {
                found.set(target);
            }
        }
        return found;
    }
}
