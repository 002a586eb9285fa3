package dev.uncal.runtime.internal;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.testing.Textbook;
import dev.uncal.lang.testing.Trace;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/**
 * The default law, stated slowly and apart from the put. Both views come from the textbook evaluator. The law holds if a
 * bisimulation relates the edited view to the new one, in which an edge that the user left alone differs only as follows:
 *
 * <ul>
 *   <li>it has the label that it now gets from a renamed source edge, or goes with the deleted one that it shows;
 *   <li>it is a deleted edge or a renamed constant shown again, and shares that edge's fate;
 *   <li>it is new, and shows an inserted source edge or repeats what the user inserted.
 * </ul>
 */
final class TextbookLaw {
    private static final int NEW = -1;

    /** An edge of the edited view or of the new source, with the number that it had, or {@link #NEW}. */
    private record Arc(int source, Label label, int target, int old) {}

    private final Graph source;
    private final Seq<Edit> viewEdits;
    private final Seq<Edit> sourceEdits;
    private final Trace before;
    private final Trace after;
    private final List<Arc> editedView;
    private final List<Arc> newSource;

    /** The edits of the view are in the numbers of the textbook's view. */
    TextbookLaw(Expr program, Graph source, Seq<Edit> viewEdits, Seq<Edit> sourceEdits) {
        this.source = source;
        this.viewEdits = viewEdits;
        this.sourceEdits = sourceEdits;
        before = Textbook.trace(program, source);
        editedView = apply(before.graph(), viewEdits);
        newSource = apply(source, sourceEdits);
        GraphBuilder builder = new GraphBuilder();
        builder.addNodes(nodeCount(source, newSource));
        source.inputs().forEach(builder::setInput);
        newSource.forEach(arc -> builder.addEdge(arc.source(), arc.label(), arc.target()));
        after = Textbook.trace(program, builder.build());
    }

    boolean holds() {
        return relates(true);
    }

    /** Whether the new view is the edited one itself. */
    boolean isExact() {
        return relates(false);
    }

    /** Starts from all pairs of nodes, and strikes out those whose edges do not answer each other, until none is struck. */
    private boolean relates(boolean allowsEchoes) {
        Graph old = before.graph();
        Graph now = after.graph();
        Set<Tuple2<Integer, Integer>> related = List.range(0, nodeCount(old, editedView))
                .crossProduct(List.range(0, now.nodeCount()))
                .filter(pair -> pair._1() < old.nodeCount()
                        ? old.outputs(pair._1()).equals(now.outputs(pair._2()))
                        : now.outputs(pair._2()).isEmpty())
                .toSet();
        for (int size = -1; size != related.size(); ) {
            Set<Tuple2<Integer, Integer>> known = related;
            size = known.size();
            related = known.filter(pair -> answer(pair._1(), pair._2(), known, allowsEchoes));
        }
        return related.containsAll(old.inputs()
                .toList()
                .map(input -> Tuple.of(input._2(), now.inputs().get(input._1()).get())));
    }

    private boolean answer(int wanted, int found, Set<Tuple2<Integer, Integer>> related, boolean allowsEchoes) {
        Graph now = after.graph();
        List<Arc> arcs = editedView.filter(arc -> arc.source() == wanted);
        List<Integer> edges = List.range(now.firstEdge(found), now.endEdge(found));
        List<Tuple2<Arc, Integer>> matches = arcs.crossProduct(edges)
                .filter(pair -> related.contains(Tuple.of(pair._1().target(), now.target(pair._2()))))
                .filter(pair -> pair._1().label().equals(now.label(pair._2()))
                        || (allowsEchoes
                                && isLeftAlone(pair._1())
                                && mayBecome(pair._1().old(), pair._2())))
                .toList();
        return arcs.removeAll(matches.map(Tuple2::_1))
                        .forAll(arc -> allowsEchoes && isLeftAlone(arc) && mayGo(arc.old()))
                && edges.removeAll(matches.map(Tuple2::_2)).forAll(edge -> allowsEchoes && mayCome(edge));
    }

    private boolean isLeftAlone(Arc arc) {
        return arc.old() != NEW && arc.label().equals(before.graph().label(arc.old()));
    }

    private boolean mayBecome(int old, int edge) {
        List<Integer> sources = before.edges().get(old).sources();
        if (!sources.isEmpty()) {
            return sources.exists(read -> renamed(sourceEdits, read).isDefined())
                    && sources.equals(after.edges()
                            .get(edge)
                            .sources()
                            .map(read -> newSource.get(read).old()));
        }
        boolean isSwitched = before.edges()
                .get(old)
                .witnesses()
                .exists(witness -> sourceEdits.exists(edit -> edit instanceof Edit.Rename rename
                        && (rename.edge() == witness || source.source(rename.edge()) == source.target(witness))));
        return isSwitched
                && viewEdits.exists(edit -> edit instanceof Edit.Rename rename
                        && before.graph()
                                .label(rename.edge())
                                .equals(before.graph().label(old))
                        && rename.label().equals(after.graph().label(edge)));
    }

    private boolean mayGo(int old) {
        Trace.Provenance own = before.edges().get(old);
        return own.sources().exists(read -> sourceEdits.contains(new Edit.Delete(read)))
                || viewEdits.exists(edit -> edit instanceof Edit.Delete delete
                        && before.graph()
                                .label(delete.edge())
                                .equals(before.graph().label(old))
                        && before.edges().get(delete.edge()).witnesses().equals(own.witnesses()));
    }

    private boolean mayCome(int edge) {
        Trace.Provenance own = after.edges().get(edge);
        return own.sources().exists(read -> newSource.get(read).old() == NEW)
                || (own.witnesses().exists(witness -> newSource.get(witness).old() == NEW)
                        && editedView.exists(arc -> arc.old() == NEW
                                && arc.label().equals(after.graph().label(edge))));
    }

    /** Sorted by node, so that a graph built from them numbers them alike. */
    private static List<Arc> apply(Graph graph, Seq<Edit> edits) {
        return List.range(0, graph.edgeCount())
                .filter(edge -> !edits.contains(new Edit.Delete(edge)))
                .map(edge -> new Arc(
                        graph.source(edge),
                        renamed(edits, edge).getOrElse(graph.label(edge)),
                        graph.target(edge),
                        edge))
                .appendAll(edits.flatMap(edit -> edit instanceof Edit.Insert insert
                        ? Option.some(new Arc(insert.source(), insert.label(), insert.target(), NEW))
                        : Option.<Arc>none()))
                .sortBy(Arc::source);
    }

    private static Option<Label> renamed(Seq<Edit> edits, int edge) {
        return edits.flatMap(edit -> edit instanceof Edit.Rename rename && rename.edge() == edge
                        ? Option.some(rename.label())
                        : Option.<Label>none())
                .headOption();
    }

    private static int nodeCount(Graph graph, List<Arc> arcs) {
        return arcs.foldLeft(graph.nodeCount(), (count, arc) -> Math.max(count, arc.target() + 1));
    }
}
