package dev.uncal.runtime.internal.run;

import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.eval.Evaluator;
import dev.uncal.runtime.internal.eval.Store;
import dev.uncal.runtime.internal.plan.State;
import dev.uncal.runtime.internal.provenance.Provenance;
import dev.uncal.runtime.internal.provenance.Witness;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/**
 * The source edges that lead to a view edge without being its witnesses: the earlier steps of a path, and the edge
 * above a shared subgraph. They are read off the ε edges between the view node and the edge, once for each view node.
 */
public final class Routes {
    private final Evaluation today;
    private final Evaluator run;
    private final Int2ObjectMap<Int2IntMap> holders = new Int2ObjectOpenHashMap<>();

    public Routes(Evaluation today) {
        this.today = today;
        run = today.run();
    }

    /** Outermost first. */
    public List<Witness> of(int viewEdge) {
        return between(today.runNode(today.view().source(viewEdge)), today.runEdge(viewEdge))
                .distinctBy(Witness::edges);
    }

    private List<Witness> between(int start, int edge) {
        Int2IntMap before = holders.computeIfAbsent(start, this::search);
        List<Witness> found = run.store().passages().of(edge).flatMap(leg -> between(leg.node(), leg.edge()));
        for (int step = before.get(edge); step != Store.NONE; step = before.get(step)) {
            found = found.prependAll(behind(step));
        }
        return found;
    }

    /** A hub's ε edge mirrors one of its argument, and any other was made in a frame. */
    private List<Witness> behind(int shortcut) {
        int maker = run.store().edgeMaker(shortcut);
        int detail = run.store().detail(shortcut);
        if (maker == Store.SOURCE || detail <= Store.NONE) {
            return List.empty();
        }
        return run.plan().makers().get(maker) instanceof State ? behind(detail) : new Provenance(run).bound(detail);
    }

    /** For each edge that the node reaches through ε, the ε edge before it. */
    private Int2IntMap search(int start) {
        Int2IntMap before = new Int2IntOpenHashMap();
        IntSet seen = IntOpenHashSet.of(start);
        IntArrayList entries = IntArrayList.of(Store.NONE);
        for (int i = 0; i < entries.size(); i++) {
            int node = i == 0 ? start : run.target(entries.getInt(i));
            for (int edge = run.firstEdge(node); edge < run.endEdge(node); edge++) {
                before.put(edge, entries.getInt(i));
                if (run.labelId(edge) == Graph.EPSILON_ID && seen.add(run.target(edge))) {
                    entries.add(edge);
                }
            }
        }
        return before;
    }
}
