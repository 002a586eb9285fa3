package dev.uncal.runtime.internal.shape;

import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.eval.Evaluator;
import dev.uncal.runtime.internal.eval.Store;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.Maker;
import dev.uncal.runtime.internal.plan.State;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/**
 * Tells an empty array from an empty object in a view. A copy of a node is like that node, and so is the hub of a {@code
 * rec} that copies labels. Any other node is an array if it could only have had elements.
 */
public final class Shapes {
    private final Evaluation evaluation;
    private final Evaluator run;
    private final Store store;
    private final Int2ObjectMap<Set<Yield>> yields = new Int2ObjectOpenHashMap<>();

    public Shapes(Evaluation evaluation) {
        this.evaluation = evaluation;
        run = evaluation.run();
        store = run.store();
    }

    public Shape of(int viewNode) {
        int node = evaluation.runNode(viewNode);
        return store.isSourceNode(node) ? new Shape.Like(node) : ofRunNode(node);
    }

    /** The first to tell, among the node and those that its ε edges lead to. */
    private Shape ofRunNode(int start) {
        IntArrayList nodes = IntArrayList.of(start);
        IntSet seen = IntOpenHashSet.of(start);
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.getInt(i);
            Option<Shape> own = own(node);
            if (own.isDefined()) {
                return own.get();
            }
            for (int edge = run.firstEdge(node); edge < run.endEdge(node); edge++) {
                if (run.labelId(edge) != Graph.EPSILON_ID) {
                    return Shape.Fixed.of(run.isElement(edge));
                } else if (seen.add(run.target(edge))) {
                    nodes.add(run.target(edge));
                }
            }
        }
        return Shape.Fixed.of(nodes.intStream().anyMatch(node -> yieldsOf(node).contains(Yield.SLICE)));
    }

    private Set<Yield> yieldsOf(int node) {
        return yields.computeIfAbsent(
                store.nodeMaker(node), id -> Yield.of(run.plan().makers().get(id)));
    }

    private Option<Shape> own(int node) {
        if (store.isSourceNode(node)) {
            return Option.some(new Shape.Like(node));
        }
        Maker maker = run.plan().makers().get(store.nodeMaker(node));
        int subject = store.subject(node);
        if (subject == Store.NONE || maker instanceof State) {
            Set<Yield> possible = yieldsOf(node);
            return possible.contains(Yield.OWN_LABEL)
                    ? Option.some(ofRunNode(subject))
                    : Option.when(possible.equals(HashSet.of(Yield.ELEMENT)), Shape.Fixed.ARRAY);
        } else if (maker instanceof Code.Document document) {
            return Option.some(Shape.Fixed.of(run.source(document).isArray(subject)));
        } else if (maker instanceof Code.Match) {
            return Option.some(Shape.Fixed.OBJECT);
        }
        return Option.some(
                ofRunNode(maker instanceof Code.Primitive ? run.merged(subject).getInt(0) : subject));
    }
}
