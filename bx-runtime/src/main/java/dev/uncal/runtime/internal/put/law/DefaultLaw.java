package dev.uncal.runtime.internal.put.law;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelFault;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.runtime.internal.diff.Moves;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.draft.Subgraph;
import dev.uncal.runtime.internal.move.Departures;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.put.deletion.Deletions;
import dev.uncal.runtime.internal.put.request.Located;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.put.request.Selection;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.Reruns.Rerun;
import io.vavr.Lazy;
import io.vavr.collection.Iterator;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The default law, for one selection of ways: the new view is the edited view, with each edit also made wherever the same
 * source edge or node shows again. Such a further edit is an <em>echo</em>. The echoes of renames and deletions are
 * foreseen from today's provenance; those of insertions and moves are recognized in the new view.
 */
public final class DefaultLaw {
    private final Evaluation today;
    private final Located located;
    private final Selection selection;
    private final Seq<Edit> implied;
    private final Draft draft;
    private final Set<Integer> moved;
    private final Departures departures;
    private final Int2ObjectMap<Edit> byEdge = new Int2ObjectAVLTreeMap<>();
    private final ArrayList<Edit> insertions = new ArrayList<>();
    private final ArrayList<Edit> echoes = new ArrayList<>();

    /** {@code implied} are the edits that the source's format adds to the selection's. */
    DefaultLaw(Evaluation today, Located located, Deletions deletions, Selection selection, Seq<Edit> implied) {
        this.today = today;
        this.located = located;
        this.selection = selection;
        this.implied = implied;
        moved = selection.requests().flatMap(Request::moved).toSet();
        departures = deletions.departures();
        Moves moves = new Moves(selection.draft().graph(), selection.draft().edits());
        draft = implied.foldLeft(
                selection.draft().keeping(edge -> moves.isDeparture(new Edit.Delete(edge))), DefaultLaw::withImplied);
        for (Request request : selection.requests()) {
            if (request.edit() instanceof Edit.Insert) {
                insertions.addAll(request.edits().asJava());
            } else {
                byEdge.put(edgeOf(request.edit()), request.edit());
            }
        }
        followDeletions(deletions);
        followLabels();
        followSwitches();
        followImpliedDeletions();
        followEmptiedGroups();
    }

    /** What turns today's view into the expected one. */
    Seq<Edit> edits() {
        return Vector.ofAll(byEdge.values()).appendAll(insertions).appendAll(located.newParts());
    }

    /** Holds the run on the edited source against the law. */
    Comparison judge(Rerun rerun, EditedGraph changed, ViewOrder order) {
        Graph expected = new EditedGraph(today.view(), edits()).graph();
        Comparison plain = Comparison.of(expected, rerun, order, echoesIn(expected));
        if (!plain.isLawful() && !echoes.isEmpty()) {
            // An echo was foreseen in a row that has other partners by now. The edited view itself is always lawful.
            Graph edited = new EditedGraph(today.view(), edits().removeAll(echoes)).graph();
            Comparison exact = Comparison.of(edited, rerun, order, Vector.empty());
            if (exact.isLawful()) {
                return exact;
            }
        }
        if (!plain.isLawful() && today.run().plan().hasAggregates()) {
            FollowingTotals totals = new FollowingTotals(
                    today, edits(), selection.requests().map(Request::edit).toSet(), rerun.traced());
            GraphDiff others = totals.otherChanges(order);
            if (areEchoes(others, totals.expected, rerun.traced(), changed)) {
                return plain.allowingTotals(others.edits().size());
            }
        }
        boolean formatAdds = implied.exists(Edit.Insert.class::isInstance);
        if (plain.isLawful()
                || (!formatAdds
                        && selection.draft().added().isEmpty()
                        && today.run().plan().defaultEntries().isEmpty())) {
            return plain;
        }
        Evaluation after = rerun.traced();
        if (formatAdds) {
            Graph asked = withoutImplied(after, changed);
            if (order.sequences().agree(expected, asked)) {
                return plain.allowing(Lazy.of(() -> additions(asked, after.view())));
            }
        }
        Lazy<GraphDiff> extras = plain.extras().get();
        return areEchoes(extras.get(), expected, after, changed) ? plain.allowing(extras) : plain;
    }

    /** Without those inside a part that goes anyway. */
    private Seq<Edit> echoesIn(Graph expected) {
        Lazy<SpanningTree> left = Lazy.of(() -> new SpanningTree(expected));
        return Vector.ofAll(echoes)
                .filter(echo -> left.get().reaches(today.view().source(edgeOf(echo))));
    }

    private void followDeletions(Deletions deletions) {
        // A deletion that is not chosen yet may go with one that is.
        for (int edge : deletions.requested()) {
            if (byEdge.containsKey(edge) || today.anyWitness(edge, draft.deleted()::contains)) {
                byEdge.put(edge, new Edit.Delete(edge));
            }
        }
        deletions
                .requested()
                .filter(edge -> byEdge.containsKey((int) edge))
                .flatMap(deletions::twinsOf)
                .forEach(twin -> echo(new Edit.Delete(twin)));
    }

    private static Draft withImplied(Draft draft, Edit edit) {
        if (edit instanceof Edit.Rename rename) {
            return draft.rename(rename.edge(), rename.label());
        }
        return edit instanceof Edit.Delete delete ? draft.delete(delete.edge()) : draft;
    }

    /** What the format takes along with a deleted edge is part of that deletion, and so is all that was built from it. */
    private void followImpliedDeletions() {
        BitSet gone = new BitSet();
        implied.filter(Edit.Delete.class::isInstance).forEach(edit -> gone.set(edgeOf(edit)));
        for (int edge = 0; !gone.isEmpty() && edge < today.view().edgeCount(); edge++) {
            if (today.anyWitness(edge, gone::get)) {
                echo(new Edit.Delete(edge));
            }
        }
    }

    /** A group that is built from its records goes with the last of them. */
    private void followEmptiedGroups() {
        Graph view = today.view();
        Set<Integer> filled = filledNodes();
        for (int edge : moved.distinctBy(view::source)) {
            int collection = view.source(edge);
            if (!filled.contains(collection)
                    && Iterator.range(view.firstEdge(collection), view.endEdge(collection))
                            .forAll(other -> moved.contains(other) || byEdge.get((int) other) instanceof Edit.Delete)) {
                departures.groupOf(edge).forEach(group -> echo(new Edit.Delete(group)));
            }
        }
    }

    private Set<Integer> filledNodes() {
        return selection
                .requests()
                .flatMap(DefaultLaw::insertionOf)
                .map(Edit.Insert::source)
                .toSet();
    }

    private void followLabels() {
        BitSet changed = new BitSet();
        draft.renamed().keySet().addAll(draft.deleted()).forEach(changed::set);
        for (int edge = 0; !changed.isEmpty() && edge < today.view().edgeCount(); edge++) {
            Origin origin = today.originOf(edge);
            if (origin.reads(changed::get) && !departures.staysInGroup(edge)) {
                follow(edge, origin);
            }
        }
    }

    private void follow(int edge, Origin origin) {
        if (origin.reads(draft.deleted()::contains)) {
            echo(new Edit.Delete(edge));
            return;
        }
        try {
            Label label = origin.value(draft::label);
            if (!label.equals(today.view().label(edge))) {
                echo(new Edit.Rename(edge, label));
            }
        } catch (LabelFault fault) {
            // The new run did not fail, so this edge is gone from it, and the comparison will say so.
        }
    }

    /** A source edge that took another branch does so wherever the same constant was built from it. */
    private void followSwitches() {
        Graph source = draft.graph();
        Int2ObjectMap<Edit.Rename> byOwnEdge = new Int2ObjectOpenHashMap<>();
        Int2ObjectMap<Edit.Rename> byNodeAbove = new Int2ObjectOpenHashMap<>();
        for (Selection.Choice choice : selection.choices()) {
            if (choice.task().request().edit() instanceof Edit.Rename rename
                    && !today.originOf(rename.edge()).reads(any -> true)) {
                for (int edge : choice.way().touched().filter(touched -> !draft.isNewEdge(touched))) {
                    boolean isWitness = today.anyWitness(rename.edge(), witness -> witness == edge);
                    (isWitness ? byOwnEdge : byNodeAbove).put(isWitness ? edge : source.source(edge), rename);
                }
            }
        }
        for (int edge = 0;
                byOwnEdge.size() + byNodeAbove.size() > 0 && edge < today.view().edgeCount();
                edge++) {
            int shown = edge;
            today.anyWitness(
                    edge,
                    witness -> followSwitch(shown, byOwnEdge.get(witness))
                            || followSwitch(shown, byNodeAbove.get(source.target(witness))));
        }
    }

    private boolean followSwitch(int edge, Edit.@Nullable Rename asked) {
        if (asked == null
                || !(today.originOf(edge).firstLeaf() instanceof Origin.Constant own)
                || !(today.originOf(asked.edge()).firstLeaf() instanceof Origin.Constant renamed)
                || !renamed.span().equals(own.span())) {
            return false;
        }
        echo(new Edit.Rename(edge, asked.label()));
        return true;
    }

    private void echo(Edit edit) {
        if (byEdge.putIfAbsent(edgeOf(edit), edit) == null
                && !(edit instanceof Edit.Delete && moved.contains(edgeOf(edit)))) {
            echoes.add(edit);
        }
    }

    /**
     * The new view without what was built from edges that the format added, such as a reference's opposite. In a cyclic
     * view these change every node, so that a comparison by structure could not tell them from other differences.
     */
    private Graph withoutImplied(Evaluation after, EditedGraph changed) {
        int chosen = selection.draft().edits().size();
        Seq<Edit> built = Vector.range(0, after.view().edgeCount())
                .filter(edge -> after.anyWitness(edge, witness -> ~changed.origin(witness) >= chosen))
                .map(Edit.Delete::new);
        return new EditedGraph(after.view(), built).graph();
    }

    private static GraphDiff additions(Graph part, Graph whole) {
        SpanningTree shown = new SpanningTree(part);
        return GraphDiff.byNodes(part, whole, node -> shown.reaches(node) ? node : Pairing.NONE);
    }

    /** Whether all that the new view has beyond the expected one is an insertion or a move that shows again. */
    private boolean areEchoes(GraphDiff extras, Graph expected, Evaluation after, EditedGraph changed) {
        Moves moves = new Moves(extras.base(), extras.edits());
        boolean reorders =
                selection.requests().exists(request -> !request.moved().isEmpty());
        Set<Integer> filled = filledNodes();
        OptionalEchoes optional = new OptionalEchoes(today, located.requests(), after, changed);
        return extras.sameMarkers()
                && extras.edits().zipWithIndex().forAll(entry -> {
                    if (optional.allows(extras, entry._2())) {
                        return true;
                    }
                    if (!(entry._1() instanceof Edit.Insert insert)) {
                        return moves.isDeparture(entry._1());
                    } else if (insert.source() >= extras.base().nodeCount()) {
                        return true;
                    }
                    int parent = extras.baseNodes().applyAsInt(insert.source());
                    return moves.movedBy(insert).isDefined()
                            ? reorders && !filled.contains(parent)
                            : isEcho(extras.results().getInt(entry._2()), parent, expected, after, changed);
                });
    }

    /** It must be copied or computed from a new source edge, or be built from one and equal what the user inserted. */
    private boolean isEcho(int edge, int parent, Graph expected, Evaluation after, EditedGraph changed) {
        Graph view = after.view();
        boolean showsNewLabel = after.originOf(edge).reads(source -> changed.origin(source) < 0);
        return after.anyWitness(edge, witness -> {
            if (changed.origin(witness) >= 0) {
                return false;
            }
            int newEdge = draft.graph().edgeCount() + ~changed.origin(witness);
            if (newEdge >= draft.edgeCount()) {
                return true; // The format added it, as it adds a reference's opposite.
            }
            return insertionOf(selection.ownerOf(newEdge).task().request())
                    .exists(asked -> asked.source() != parent
                            && (showsNewLabel
                                    || (view.label(edge).equals(asked.label())
                                            && Subgraph.of(view, view.target(edge))
                                                    .resembles(Subgraph.of(expected, asked.target())))));
        });
    }

    private static Option<Edit.Insert> insertionOf(Request request) {
        return request.edit() instanceof Edit.Insert insert ? Option.some(insert) : Option.none();
    }

    public static int edgeOf(Edit edit) {
        return edit instanceof Edit.Rename rename ? rename.edge() : ((Edit.Delete) edit).edge();
    }
}
