package dev.uncal.runtime.internal.run;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.runtime.internal.budget.Budget;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.plan.JoinConditions;
import dev.uncal.runtime.internal.plan.Recursion;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.provenance.Witness;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/** Tells which source edges the joins of a program read in order to build a part of its view. */
public final class JoinedRows {
    /** A source edge whose label a join reads through one of its variables. */
    public record Key(Name variable, int edge) {}

    private final Evaluation run;
    private final Graph source;
    private final List<Set<Name>> joins;
    private final Lazy<SpanningTree> tree;

    public JoinedRows(Evaluation run) {
        this.run = run;
        source = run.source().graph();
        joins = JoinConditions.in(run.run().plan());
        tree = Lazy.of(() -> new SpanningTree(run.view()));
    }

    public boolean hasJoins() {
        return !joins.isEmpty();
    }

    /** The witnesses of the row that an edge stands in: its own if it is built, or else those of the built edge above. */
    public List<Witness> rowOf(int viewEdge) {
        int edge = viewEdge;
        while (edge != SpanningTree.NONE && run.constructorOf(edge).isEmpty()) {
            edge = tree.get().entry(run.view().source(edge));
        }
        return edge == SpanningTree.NONE ? List.empty() : run.witnessesOf(edge);
    }

    /** Whether a join has brought some of these witnesses together. */
    public boolean isJoined(List<Witness> row) {
        return joins.exists(join -> keys(join, row).distinctBy(Key::variable).size() > 1);
    }

    /** A hash of which source edges were matched together, in the given numbering. It ignores labels, order and sharing. */
    public long fingerprint(IntUnaryOperator numbering) {
        BitSet seen = new BitSet();
        long sum = 0;
        long[] row = new long[1];
        for (int edge = 0; edge < run.view().edgeCount(); edge++) {
            if (run.constructorOf(edge).isDefined() && !seen.get(run.runEdge(edge))) {
                seen.set(run.runEdge(edge));
                row[0] = 0;
                run.anyWitness(edge, witness -> {
                    row[0] = HashCommon.murmurHash3(row[0] + numbering.applyAsInt(witness) + 1);
                    return false;
                });
                sum += row[0];
            }
        }
        return sum;
    }

    /** If a view edge shows a key of its row: that key, and then the equal ones that it was joined with. */
    public List<Key> keysShownBy(int viewEdge) {
        if (!(run.originOf(viewEdge) instanceof Origin.Copied shown)) {
            return List.empty();
        }
        List<Witness> row = rowOf(viewEdge);
        return joins.map(join -> keys(join, row))
                .filter(keys -> keys.exists(key -> key.edge() == shown.edge()))
                .flatMap(keys -> keys.filter(key -> source.labelId(key.edge()) == source.labelId(shown.edge())))
                .distinctBy(Key::edge)
                .sortBy(key -> key.edge() != shown.edge());
    }

    private List<Key> keys(Set<Name> join, List<Witness> row) {
        List<Key> keys = List.empty();
        for (Witness witness : row) {
            for (Recursion binder : witness.binders()) {
                Name label = binder.syntax().label();
                Name graph = binder.syntax().graph();
                if (join.contains(label)) {
                    keys = keys.prepend(new Key(label, witness.edges().head()));
                }
                if (join.contains(graph)) {
                    keys = keys.prependAll(below(witness.edges().head()).map(edge -> new Key(graph, edge)));
                }
            }
        }
        return keys;
    }

    private List<Integer> below(int top) {
        IntArrayList edges = IntArrayList.of(top);
        for (int i = 0; i < edges.size(); i++) {
            int node = source.target(edges.getInt(i));
            for (int edge = source.firstEdge(node);
                    edge < source.endEdge(node) && edges.size() <= Budget.KEY_EDGES;
                    edge++) {
                edges.add(edge);
            }
        }
        return List.ofAll(edges).tail();
    }
}
