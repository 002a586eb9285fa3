package dev.uncal.runtime.internal.put;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.spi.Source;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.eval.Store;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.provenance.Witness;
import io.vavr.Lazy;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The deletions of one put, seen together: where else each shows, and which source edges the rest of the view needs. */
final class Deletions {
    private final Evaluation today;
    private final Graph view;
    private final Seq<Integer> requested;
    private final Lazy<Map<Integer, List<Integer>>> twins = Lazy.of(this::findTwins);
    private final Lazy<BitSet> needed = Lazy.of(this::findNeeded);
    private final Lazy<Map<Integer, List<Integer>>> entries = Lazy.of(this::findEntries);
    private final Lazy<SpanningTree> tree;

    Deletions(Evaluation today, Seq<Request> requests) {
        this.today = today;
        view = today.view();
        tree = Lazy.of(() -> new SpanningTree(today.source().graph()));
        requested = requests.flatMap(
                request -> request.edit() instanceof Edit.Delete delete ? Option.some(delete.edge()) : Option.none());
    }

    Seq<Integer> requested() {
        return requested;
    }

    /** The view edges that are the same edge as a deleted one, shown again; itself included. */
    List<Integer> twinsOf(int edge) {
        return twins.get().getOrElse(edge, List.of(edge));
    }

    /** Whether it is a witness of something that is to stay, and is not just that edge's own label. */
    boolean isNeeded(int sourceEdge) {
        return needed.get().get(sourceEdge);
    }

    /** The source edges to delete so that an edge's target goes. A format that takes references along needs only one. */
    List<Integer> entriesLike(int sourceEdge) {
        Source source = today.source();
        int entry = isWrapper(sourceEdge) ? tree.get().entry(source.graph().source(sourceEdge)) : sourceEdge;
        return source.implied(List.of(new Edit.Delete(entry))).isEmpty()
                ? entries.get().getOrElse(source.graph().target(entry), List.of(entry))
                : List.of(entry);
    }

    /** An only edge that its node cannot be without, such as the one that names an object's class, goes with that node. */
    private boolean isWrapper(int sourceEdge) {
        Source source = today.source();
        int node = source.graph().source(sourceEdge);
        List<Edit> alone = List.of(new Edit.Delete(sourceEdge));
        return source.graph().endEdge(node) - source.graph().firstEdge(node) == 1
                && tree.get().entry(node) != SpanningTree.NONE
                && source.objection(alone.appendAll(source.implied(alone))).isDefined();
    }

    private Map<Integer, List<Integer>> findEntries() {
        Graph source = today.source().graph();
        return List.range(0, source.edgeCount()).groupBy(source::target);
    }

    /** Twins have one label and the same witnesses, but are not two edges of one template. */
    private Map<Integer, List<Integer>> findTwins() {
        BitSet labels = new BitSet();
        BitSet innermost = new BitSet();
        for (int edge : requested) {
            labels.set(view.labelId(edge));
            today.witnessesOf(edge)
                    .lastOption()
                    .forEach(witness -> witness.edges().forEach(innermost::set));
        }
        Map<Tuple2<Integer, List<Integer>>, List<Integer>> alike = List.ofAll(IntStream.range(0, view.edgeCount())
                        .filter(edge -> labels.get(view.labelId(edge)) && today.anyWitness(edge, innermost::get))
                        .boxed())
                .groupBy(this::identity);
        Store store = today.run().store();
        return requested.toMap(
                edge -> edge,
                edge -> alike.getOrElse(identity(edge), List.of(edge)).filter(other -> {
                    int a = today.runEdge(edge);
                    int b = today.runEdge(other);
                    return store.edgeMaker(a) == store.edgeMaker(b) || store.detail(a) != store.detail(b);
                }));
    }

    private Tuple2<Integer, List<Integer>> identity(int edge) {
        return Tuple.of(view.labelId(edge), today.witnessesOf(edge).flatMap(Witness::edges));
    }

    private BitSet findNeeded() {
        BitSet gone = new BitSet();
        requested.flatMap(this::twinsOf).forEach(gone::set);
        SpanningTree left = new SpanningTree(view, edge -> !gone.get(edge));
        BitSet found = new BitSet();
        for (int node = 0; node < view.nodeCount(); node++) {
            for (int edge = view.firstEdge(node); left.reaches(node) && edge < view.endEdge(node); edge++) {
                if (!gone.get(edge)) {
                    markWitnesses(edge, found);
                }
            }
        }
        return found;
    }

    private void markWitnesses(int edge, BitSet found) {
        Origin origin = today.originOf(edge);
        today.anyWitness(edge, witness -> {
            if (!found.get(witness) && !origin.reads(read -> read == witness)) {
                found.set(witness);
            }
            return false;
        });
    }
}
