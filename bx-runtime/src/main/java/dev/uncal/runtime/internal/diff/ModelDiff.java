package dev.uncal.runtime.internal.diff;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.model.ContainmentTree;
import dev.uncal.runtime.internal.model.ModelGraph;
import dev.uncal.runtime.internal.model.ModelLinks;
import dev.uncal.runtime.internal.pairing.Clues;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.pairing.Replacement;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.HashMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * Compares two versions of a model. Objects are paired where they are contained, and a reference is the same if it leads
 * to the same object. So a reference that is led elsewhere is never taken for an edit of its old target.
 */
public final class ModelDiff {
    private record Link(int owner, Label label, int referent) {}

    private final ModelLinks before;
    private final ModelLinks after;
    private final Graph left;
    private final Graph right;
    private final boolean byReferrers;
    private final int[] nodes;
    private final int[] edges;
    private final Seq<Replacement> replacements;

    private ModelDiff(
            ModelLinks before,
            ModelLinks after,
            Clues clues,
            boolean byReferrers,
            IntUnaryOperator leftNumbers,
            IntUnaryOperator rightNumbers) {
        this.before = before;
        this.after = after;
        left = before.model().graph();
        right = after.model().graph();
        nodes = Pairing.none(left.nodeCount());
        edges = Pairing.none(left.edgeCount());
        this.byReferrers = byReferrers;
        ContainmentTree from = new ContainmentTree(before, leftNumbers, byReferrers);
        ContainmentTree to = new ContainmentTree(after, rightNumbers, byReferrers);
        Clues inTrees = clues.withNames(within(left, clues.leftNames()), within(right, clues.rightNames()))
                .cutting(record -> inModels(record, from, to).exists(clues.isNewRecord()));
        Pairing pairing = Pairing.of(from.graph(), to.graph(), Pairing.Mode.AS_EDITED, Order.REPEATS, inTrees);
        replacements = pairing.replacements().flatMap(record -> inModels(record, from, to));
        pairObjects(pairing, from, to);
        pairLinks();
    }

    public static GraphDiff of(ModelLinks before, ModelLinks after, Clues clues) {
        ModelDiff plain = byValues(before, after, clues, false);
        if (plain.keepsLinks()) {
            return plain.script();
        }
        // What refers to an object may tell which of several went. Where none went or came, it is what the user edited.
        boolean asMany =
                before.model().bodies().size() == after.model().bodies().size();
        List<ModelDiff> readings = asMany ? List.of(plain) : List.of(plain, byValues(before, after, clues, true));
        return readings.map(reading -> (reading.keepsLinks() ? reading : reading.byPartners(clues)).script())
                .minBy(diff -> diff.edits().size())
                .get();
    }

    private static ModelDiff byValues(ModelLinks before, ModelLinks after, Clues clues, boolean byReferrers) {
        return new ModelDiff(before, after, clues, byReferrers, valuesIn(before.model()), valuesIn(after.model()));
    }

    /** A second opinion, in which a target is described by which object it is, whatever became of its values. */
    private ModelDiff byPartners(Clues clues) {
        int[] partners = Pairing.none(right.nodeCount());
        for (int node = 0; node < nodes.length; node++) {
            if (nodes[node] != Pairing.NONE) {
                partners[nodes[node]] = node;
            }
        }
        return new ModelDiff(
                before,
                after,
                clues,
                byReferrers,
                body -> body,
                body -> partners[body] == Pairing.NONE ? ~body : partners[body]);
    }

    private static IntUnaryOperator valuesIn(ModelGraph model) {
        int[] known = new int[model.graph().nodeCount()];
        return body -> {
            if (known[body] == 0) {
                known[body] = model.valuesOf(model.classEdgeOf(body));
            }
            return known[body];
        };
    }

    private static IntFunction<Option<String>> within(Graph graph, IntFunction<Option<String>> names) {
        return node -> node < graph.nodeCount() ? names.apply(node) : Option.none();
    }

    private static Option<Replacement> inModels(Replacement record, ContainmentTree from, ContainmentTree to) {
        int old = from.originOf(record.before());
        int now = to.originOf(record.after());
        return Option.when(
                old != ModelGraph.NONE && now != ModelGraph.NONE,
                () -> new Replacement(old, now, record.oldName(), record.newName(), record.extent()));
    }

    private void pairObjects(Pairing pairing, ContainmentTree from, ContainmentTree to) {
        Graph unfolded = pairing.unfolded();
        for (int pair = 0; pair < unfolded.nodeCount(); pair++) {
            int node = pairing.leftNode(pair);
            int partner = pairing.rightNode(pair);
            if (node < nodes.length && partner != Pairing.NONE && partner < right.nodeCount()) {
                nodes[node] = partner;
            }
        }
        for (int edge = 0; edge < unfolded.edgeCount(); edge++) {
            int old = from.originOf(pairing.leftEdge(edge));
            int now = pairing.rightEdge(edge) == Pairing.NONE ? ModelGraph.NONE : to.originOf(pairing.rightEdge(edge));
            if (old != ModelGraph.NONE
                    && now != ModelGraph.NONE
                    && !before.all().contains(old)
                    && !after.all().contains(now)) {
                edges[old] = now;
            }
        }
    }

    private void pairLinks() {
        HashMap<Link, IntArrayFIFOQueue> open = new HashMap<>();
        for (int edge : after.all()) {
            open.computeIfAbsent(linkOf(after, edge, node -> node), unseen -> new IntArrayFIFOQueue(1))
                    .enqueue(edge);
        }
        for (int edge : before.all()) {
            IntArrayFIFOQueue same = open.get(linkOf(before, edge, node -> nodes[node]));
            if (same != null && !same.isEmpty()) {
                edges[edge] = same.dequeueInt();
            }
        }
        pairHandles();
    }

    /** The handle of a root, or of an object in a slot with others, is met only through references. */
    private void pairHandles() {
        int[] handles = Pairing.none(right.nodeCount());
        after.all()
                .forEach(edge -> handles[after.referentOf(edge)] =
                        Math.max(handles[after.referentOf(edge)], handleOf(after, edge)));
        for (int edge : before.all()) {
            int handle = handleOf(before, edge);
            int body = nodes[before.referentOf(edge)];
            if (handle != Pairing.NONE && body != Pairing.NONE && handles[body] != Pairing.NONE) {
                nodes[handle] = handles[body];
                edges[left.firstEdge(handle)] = right.firstEdge(handles[body]);
            }
        }
    }

    private static int handleOf(ModelLinks links, int edge) {
        int target = links.model().graph().target(edge);
        return target == links.referentOf(edge) ? Pairing.NONE : target;
    }

    private static Link linkOf(ModelLinks links, int edge, IntUnaryOperator partners) {
        Graph graph = links.model().graph();
        // A class edge is renamed with its target's class.
        Label label = handleOf(links, edge) == Pairing.NONE ? Label.NULL : graph.label(edge);
        return new Link(partners.applyAsInt(graph.source(edge)), label, partners.applyAsInt(links.referentOf(edge)));
    }

    /** Whether the objects that stay have all their references still. */
    private boolean keepsLinks() {
        return before.all()
                .intStream()
                .allMatch(edge -> edges[edge] != Pairing.NONE || nodes[left.source(edge)] == Pairing.NONE);
    }

    private GraphDiff script() {
        GraphDiff diff = new EditScript(left, right, Order.REPEATS, node -> nodes[node], edge -> edges[edge])
                .read(node -> node, edge -> edge, replacements);
        return diff.withEdits(placedWithinFeatures(diff));
    }

    /** A file lists an object's features in its own order, so a value's place is after one of the same feature. */
    private Vector<Edit> placedWithinFeatures(GraphDiff diff) {
        int[] staying = Pairing.none(right.edgeCount());
        for (int edge = 0; edge < edges.length; edge++) {
            if (edges[edge] != Pairing.NONE) {
                staying[edges[edge]] = edge;
            }
        }
        diff.edits().forEachWithIndex((edit, index) -> {
            if (edit instanceof Edit.Insert) {
                staying[diff.results().getInt(index)] = Pairing.NONE;
            }
        });
        int[] places = new int[right.edgeCount()];
        int[] lastByLabel = Pairing.none(right.labelCount());
        for (int edge = 0; edge < places.length; edge++) {
            int last = lastByLabel[right.labelId(edge)];
            places[edge] = last != Pairing.NONE && right.source(last) == right.source(edge)
                    ? staying[last]
                    : Edit.Insert.FIRST;
            lastByLabel[right.labelId(edge)] = staying[edge] == Pairing.NONE ? last : edge;
        }
        return diff.edits()
                .zipWithIndex((edit, index) -> edit instanceof Edit.Insert insert
                                && before.model().classEdgeOf(insert.source()) != ModelGraph.NONE
                        ? new Edit.Insert(
                                insert.source(),
                                insert.label(),
                                insert.target(),
                                places[diff.results().getInt(index)])
                        : edit);
    }
}
