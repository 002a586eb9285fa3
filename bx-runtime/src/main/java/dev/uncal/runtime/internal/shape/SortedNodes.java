package dev.uncal.runtime.internal.shape;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.runtime.internal.eval.Evaluator;
import dev.uncal.runtime.internal.eval.Store;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.Maker;
import dev.uncal.runtime.internal.plan.State;
import dev.uncal.runtime.internal.run.Evaluation;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;

/** Tells which nodes of a view have their edges in an order that a {@code sort} gave, and not the source. */
public final class SortedNodes {
    private final Evaluation evaluation;
    private final Evaluator run;
    private final Store store;
    private final boolean sorts;
    private final Int2ObjectMap<Boolean> partly = new Int2ObjectOpenHashMap<>();

    public SortedNodes(Evaluation evaluation) {
        this.evaluation = evaluation;
        run = evaluation.run();
        store = run.store();
        sorts = run.plan().sorts();
    }

    public boolean mayBeAny() {
        return sorts;
    }

    /** Whether a sort places each of the node's edges, so that moving one says nothing about the source. */
    public boolean isWhollySorted(int viewNode) {
        int node = evaluation.runNode(viewNode);
        IntSet seen = new IntOpenHashSet();
        while (!store.isSourceNode(node) && seen.add(node)) {
            int first = run.firstEdge(node);
            if (run.endEdge(node) != first + 1 || run.labelId(first) != Graph.EPSILON_ID) {
                return store.subject(node) == Store.NONE
                        && makerOf(node) instanceof Code code
                        && sortsAll(code, new BitSet());
            }
            node = run.target(first);
        }
        return false;
    }

    /** Whether a sort has a say in their order, so that an edited key may change it. */
    public boolean isPartlySorted(int viewNode) {
        return partly.computeIfAbsent(viewNode, unseen -> followsSort(evaluation.runNode(viewNode)));
    }

    private boolean sortsAll(Code code, BitSet path) {
        if (code instanceof Code.Primitive primitive) {
            return primitive.function() instanceof EdgeFunction.Sort
                    ? !run.hasWideRows(primitive)
                    : sortsAll(primitive.body(), path);
        } else if (code instanceof Code.Branch branch) {
            return sortsAll(branch.then(), path) && sortsAll(branch.otherwise(), path);
        } else if (code instanceof Code.Shared shared && !path.get(shared.id())) {
            path.set(shared.id());
            return sortsAll(shared.cell().code(), path);
        }
        return code instanceof Code.Empty;
    }

    /** Looks at the node, at those that its ε edges lead to, and at those that they are hubs or copies of. */
    private boolean followsSort(int start) {
        IntArrayList nodes = IntArrayList.of(start);
        IntSet seen = IntOpenHashSet.of(start);
        BitSet visited = new BitSet();
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.getInt(i);
            if (store.isSourceNode(node)) {
                continue;
            }
            Maker maker = makerOf(node);
            int subject = store.subject(node);
            Code code = maker instanceof State state ? state.body() : (Code) maker;
            if (followsSort(code, visited)) {
                return true;
            } else if ((maker instanceof State || maker instanceof Code.Copy)
                    && subject != Store.NONE
                    && seen.add(subject)) {
                nodes.add(subject);
            }
            for (int edge = run.firstEdge(node); edge < run.endEdge(node); edge++) {
                if (run.labelId(edge) == Graph.EPSILON_ID && seen.add(run.target(edge))) {
                    nodes.add(run.target(edge));
                }
            }
        }
        return false;
    }

    private boolean followsSort(Code code, BitSet visited) {
        if (visited.get(code.id())) {
            return false;
        }
        visited.set(code.id());
        return switch (code.form()) {
            case PRIMITIVE ->
                ((Code.Primitive) code).function() instanceof EdgeFunction.Sort
                        || followsSort(((Code.Primitive) code).body(), visited);
            case UNION -> ((Code.Union) code).parts().stream().anyMatch(part -> followsSort(part, visited));
            case BRANCH ->
                followsSort(((Code.Branch) code).then(), visited)
                        || followsSort(((Code.Branch) code).otherwise(), visited);
            case SHARED -> followsSort(((Code.Shared) code).cell().code(), visited);
            case APPLY ->
                followsSort(((Code.Apply) code).argument(), visited)
                        || followsSort(((Code.Apply) code).state().body(), visited);
            case RECURSE -> followsSort(((Code.Recurse) code).state().body(), visited);
            case EDGE, BOUND, SOURCE_ROOT, DOCUMENT, MATCH, COPY, EMPTY, MARK -> false;
        };
    }

    private Maker makerOf(int node) {
        return run.plan().makers().get(store.nodeMaker(node));
    }
}
