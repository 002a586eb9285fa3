package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.graph.Reachability;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a list of edits means for each edge of the text, by serial, and for each node. */
final class EdgeChanges {
    private final int oldNodes;
    private final BitSet survivors;
    private final BitSet removed = new BitSet();
    private final Int2ObjectMap<Label> renamed = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<List<Edit.Insert>> before = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<List<Edit.Insert>> after = new Int2ObjectOpenHashMap<>();
    /** The new edges of the nodes that had none, and so have no sibling to stand by. */
    private final Int2ObjectMap<List<Edit.Insert>> withoutSibling = new Int2ObjectLinkedOpenHashMap<>();

    /** For a new edge that is a move, the serial of the deleted one. Equal insertions are still two edges. */
    private final IdentityHashMap<Edit.Insert, Integer> origins = new IdentityHashMap<>();

    private final Int2ObjectMap<Label> movedLabels = new Int2ObjectOpenHashMap<>();

    EdgeChanges(DotDocument document, Seq<Edit> edits, Graph intended) {
        Graph graph = document.graph();
        oldNodes = graph.nodeCount();
        survivors = Reachability.survivors(graph, intended);
        for (int node = survivors.nextClearBit(0); node < oldNodes; node = survivors.nextClearBit(node + 1)) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                removed.set(document.serialOf(edge));
            }
        }
        List<Edit.Insert> last = new ArrayList<>();
        for (Edit edit : edits) {
            if (edit instanceof Edit.Delete delete) {
                removed.set(document.serialOf(delete.edge()));
            } else if (edit instanceof Edit.Rename rename) {
                rename(document, rename);
            } else if (edit instanceof Edit.Insert insert && insert.after() == Edit.Insert.LAST) {
                last.add(insert);
            } else if (edit instanceof Edit.Insert insert) {
                place(document, insert);
            }
        }
        last.forEach(insert -> place(document, insert));
        findMoves(document, edits);
    }

    boolean hasMoves() {
        return !origins.isEmpty();
    }

    /** The serial of the edge that a new one is moved from, or -1. */
    int originOf(Edit.Insert insert) {
        return origins.getOrDefault(insert, -1);
    }

    /** The old label of an edge, if it is moved. */
    @Nullable
    Label labelOfMoved(int serial) {
        return movedLabels.get(serial);
    }

    boolean survives(int node) {
        return survivors.get(node);
    }

    IntStream newNodes() {
        return survivors.stream().filter(node -> node >= oldNodes);
    }

    boolean removes(int serial) {
        return removed.get(serial);
    }

    @Nullable
    Label newLabel(int serial) {
        return renamed.get(serial);
    }

    /** The new edges that go before an old one. Like the next two, it hands each new edge out once. */
    List<Edit.Insert> takeBefore(int serial) {
        return withDescendants(before.remove(serial));
    }

    List<Edit.Insert> takeAfter(int serial) {
        return withDescendants(after.remove(serial));
    }

    List<Edit.Insert> takeRest() {
        List<Edit.Insert> rest = new ArrayList<>();
        for (int node : withoutSibling.keySet().toIntArray()) {
            rest.addAll(withDescendants(withoutSibling.remove(node)));
        }
        return rest;
    }

    /** Pairs insertions with the deleted edges that had their target: first those with their label too, then any. */
    private void findMoves(DotDocument document, Seq<Edit> edits) {
        Graph graph = document.graph();
        for (boolean sameLabel : new boolean[] {true, false}) {
            HashMap<Tuple2<Integer, Option<Label>>, Deque<Integer>> deleted = new HashMap<>();
            for (Edit edit : edits) {
                if (edit instanceof Edit.Delete delete && !movedLabels.containsKey(document.serialOf(delete.edge()))) {
                    int edge = delete.edge();
                    deleted.computeIfAbsent(
                                    Tuple.of(graph.target(edge), Option.when(sameLabel, graph.label(edge))),
                                    key -> new ArrayDeque<>())
                            .add(edge);
                }
            }
            for (Edit edit : edits) {
                if (edit instanceof Edit.Insert insert && survives(insert.source()) && !origins.containsKey(insert)) {
                    Deque<Integer> edges =
                            deleted.get(Tuple.of(insert.target(), Option.when(sameLabel, insert.label())));
                    if (edges != null && !edges.isEmpty()) {
                        int edge = edges.pop();
                        origins.put(insert, document.serialOf(edge));
                        movedLabels.put(document.serialOf(edge), graph.label(edge));
                    }
                }
            }
        }
    }

    private void rename(DotDocument document, Edit.Rename rename) {
        if (rename.label().equals(document.graph().label(rename.edge()))) {
            renamed.remove(document.serialOf(rename.edge()));
        } else {
            renamed.put(document.serialOf(rename.edge()), rename.label());
        }
    }

    private void place(DotDocument document, Edit.Insert insert) {
        Graph graph = document.graph();
        int node = insert.source();
        if (!survives(node)) {
            return;
        }
        if (node >= oldNodes || graph.firstEdge(node) == graph.endEdge(node)) {
            add(withoutSibling, node, insert);
        } else if (insert.after() == Edit.Insert.FIRST) {
            add(before, document.serialOf(graph.firstEdge(node)), insert);
        } else {
            int sibling = insert.after() == Edit.Insert.LAST ? graph.endEdge(node) - 1 : insert.after();
            add(after, document.serialOf(sibling), insert);
        }
    }

    private static void add(Int2ObjectMap<List<Edit.Insert>> places, int place, Edit.Insert insert) {
        places.computeIfAbsent(place, key -> new ArrayList<>()).add(insert);
    }

    /** Each edge, followed depth-first by the new edges below it, so that a new subtree stands together. */
    private List<Edit.Insert> withDescendants(@Nullable List<Edit.Insert> edges) {
        if (edges == null) {
            return List.of();
        }
        List<Edit.Insert> all = new ArrayList<>();
        Deque<Edit.Insert> work = new ArrayDeque<>(edges);
        while (!work.isEmpty()) {
            Edit.Insert next = work.pop();
            all.add(next);
            List<Edit.Insert> below = withoutSibling.remove(next.target());
            if (below != null) {
                Collections.reverse(below);
                below.forEach(work::push);
            }
        }
        return all;
    }
}
