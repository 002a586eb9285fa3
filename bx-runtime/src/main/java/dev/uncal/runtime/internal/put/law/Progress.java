package dev.uncal.runtime.internal.put.law;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.draft.Subgraph;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.Seq;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;

/** How far the view of a source with some labels changed has come toward the edited view, edit by edit. */
public final class Progress {
    private final Evaluation today;
    private final Evaluation after;
    private final EditedGraph changed;
    private final Graph wanted;
    private final Graph view;

    // The counterparts in the new view: of the wanted view's nodes, of today's edges, and of inserted edges.
    private final int[] nodes;
    private final int[] edges;
    private final IdentityHashMap<Edit, Integer> arrivals = new IdentityHashMap<>();

    /** The wanted nodes whose edges have counterparts in another order. */
    private final BitSet disordered = new BitSet();

    /** The new view's edges that are not wanted as they are. */
    private final BitSet unwanted = new BitSet();

    private final Int2ObjectMap<IntSet> unwantedLabels = new Int2ObjectOpenHashMap<>();
    private int missing;

    /** {@code edited} is today's view after the {@code edits}, and {@code after} the run on the {@code changed} source. */
    public Progress(
            Evaluation today, Seq<Edit> edits, EditedGraph edited, Evaluation after, EditedGraph changed, Order order) {
        this.today = today;
        this.after = after;
        this.changed = changed;
        wanted = edited.graph();
        view = after.view();
        nodes = new int[wanted.nodeCount()];
        edges = new int[today.view().edgeCount()];
        Arrays.fill(nodes, Pairing.NONE);
        Arrays.fill(edges, Pairing.NONE);
        unwanted.set(0, view.edgeCount());
        Pairing pairing = Pairing.of(wanted, view, Pairing.Mode.CAUTIOUS, order);
        Graph pairs = pairing.unfolded();
        missing = pairing.replacements().size();
        for (int pair = 0; pair < pairs.nodeCount(); pair++) {
            nodes[pairing.leftNode(pair)] = pairing.rightNode(pair);
            int previous = Pairing.NONE;
            for (int edge = pairs.firstEdge(pair); edge < pairs.endEdge(pair); edge++) {
                int found = pairing.rightEdge(edge);
                if (found == Pairing.NONE || !view.label(found).equals(pairs.label(edge))) {
                    missing++;
                }
                if (found == Pairing.NONE) {
                    continue;
                }
                int old = edited.origin(pairing.leftEdge(edge));
                if (old >= 0) {
                    edges[old] = found;
                    unwanted.clear(found);
                } else if (edits.get(~old) instanceof Edit.Insert insert && isInserted(insert, found)) {
                    arrivals.put(insert, found);
                    unwanted.clear(found);
                }
                if (found < previous) {
                    disordered.set(pairing.leftNode(pair));
                }
                previous = found;
            }
        }
    }

    private boolean isInserted(Edit.Insert insert, int found) {
        return view.label(found).equals(insert.label())
                && (insert.source() >= today.view().nodeCount()
                        || Subgraph.of(view, view.target(found)).resembles(Subgraph.of(wanted, insert.target())));
    }

    /** What an edge of today's view has become, or {@link Pairing#NONE}. */
    public int counterpartOf(int edge) {
        return edges[edge];
    }

    /** In how many edges the new view differs from the edited one. A record with another name counts once more. */
    public int distance() {
        return missing + unwanted.cardinality();
    }

    /** Whether the new view has the edit. */
    public boolean fulfils(Request request) {
        if (request.edit() instanceof Edit.Rename rename) {
            return edges[rename.edge()] != Pairing.NONE
                    && view.label(edges[rename.edge()]).equals(rename.label());
        } else if (request.edit() instanceof Edit.Insert insert) {
            return arrivals.containsKey(insert) && (request.moved().isEmpty() || !disordered.get(insert.source()));
        }
        int edge = DefaultLaw.edgeOf(request.edit());
        int parent = nodes[today.view().source(edge)];
        return parent != Pairing.NONE
                && !unwantedLabels
                        .computeIfAbsent(parent, this::unwantedAt)
                        .contains(view.idOf(today.view().label(edge)));
    }

    /** Whether the place of the edit shows another part of the source than it did, so that changing the old part is futile. */
    public boolean displaces(Request request) {
        if (request.edit() instanceof Edit.Rename rename) {
            Origin old = today.originOf(rename.edge());
            return edges[rename.edge()] != Pairing.NONE
                    && after.originOf(edges[rename.edge()])
                            .reads(now -> !old.reads(before -> before == changed.origin(now)));
        }
        int parent = request.edit() instanceof Edit.Insert insert
                ? insert.source()
                : today.view().source(DefaultLaw.edgeOf(request.edit()));
        return nodes[parent] != Pairing.NONE
                && today.run().store().isSourceNode(today.runNode(parent))
                && today.runNode(parent) != after.runNode(nodes[parent]);
    }

    private IntSet unwantedAt(int node) {
        IntSet labels = new IntOpenHashSet();
        for (int edge = view.firstEdge(node); edge < view.endEdge(node); edge++) {
            if (unwanted.get(edge)) {
                labels.add(view.labelId(edge));
            }
        }
        return labels;
    }
}
