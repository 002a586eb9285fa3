package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.collect.Pairs;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.function.IntPredicate;

/**
 * Pairs the edges of two nodes: each list by a {@link ListMatcher}, the members of a map by their keys, and last the edges
 * whose labels changed.
 */
final class EdgeMatcher {
    private final Evidence evidence;
    private final Graph graph;
    private final RecordShapes anatomy;
    private final OpenEdges edges;
    private final ArrayList<ListMatcher> lists = new ArrayList<>();
    private final Int2ObjectMap<Replacement> replacements = new Int2ObjectOpenHashMap<>(0);
    private boolean isFinal;

    /** Pairs what is identified wherever it stands. */
    EdgeMatcher(Evidence evidence, int leftNode, int rightNode) {
        this.evidence = evidence;
        graph = evidence.graph();
        anatomy = evidence.anatomy();
        edges = OpenEdges.of(anatomy.edges(leftNode), anatomy.edges(rightNode));
        DeclaredKeys keys = evidence.declaredKeys();
        if (edges.isSettled()
                || (keys.appliesToMembers(leftNode) && keys.appliesToMembers(rightNode) && keys.pair(edges))) {
            isFinal = true;
        } else if (evidence.order() == Order.REPEATS && edges.all().intStream().allMatch(this::isValue)) {
            EqualEdges.pair(edges, evidence.both());
            edges.gaps().filter(OpenEdges::isEven).forEach(OpenEdges::pairInOrder);
            isFinal = true;
        } else {
            edges.groupBy(graph::labelId).forEach(this::pairSameLabel);
        }
    }

    /** Whether the edges of two nodes plainly go together in order, as those of most nodes do. */
    static boolean areParallel(Evidence evidence, int leftNode, int rightNode) {
        Graph graph = evidence.graph();
        RecordShapes anatomy = evidence.anatomy();
        if (anatomy.degree(leftNode) != anatomy.degree(rightNode)) {
            return false;
        }
        boolean mayHaveKey = evidence.declaredKeys().appliesToMembers(leftNode);
        int shift = graph.firstEdge(rightNode) - graph.firstEdge(leftNode);
        for (int edge = graph.firstEdge(leftNode); edge < graph.endEdge(leftNode); edge++) {
            boolean isEqual = evidence.both().content(edge) == evidence.both().content(edge + shift);
            boolean isParallel = (anatomy.isListed(edge) || mayHaveKey)
                    ? isEqual && !evidence.ownNames().areKept()
                    : graph.labelId(edge) == graph.labelId(edge + shift);
            if (!isParallel) {
                return false;
            }
        }
        return true;
    }

    OpenEdges edges() {
        return edges;
    }

    /** Whether {@link #pairOthers} has anything to decide. */
    boolean isUndecided() {
        return !isFinal && !edges.remaining().isSettled();
    }

    Option<Replacement> replacementAt(int leftEdge) {
        return Option.of(replacements.get(leftEdge));
    }

    /** Pairs by weaker evidence what has not moved to another node, or from one. */
    void pairOthers(IntPredicate isHere) {
        lists.forEach(list -> list.pairOthers(isHere));
        OpenEdges relabelled = edges.remaining()
                .only(edge ->
                        isHere.test(edge) && (graph.label(edge) != Label.ELEMENT || evidence.order() == Order.NONE));
        if (!relabelled.isSettled()) {
            relabelled.only(this::isValue).pairInOrder();
            pairRenamed(relabelled.only(edge -> !isValue(edge)), isHere);
        }
    }

    private void pairSameLabel(OpenEdges group) {
        if (group.isSettled()) {
            return;
        }
        if (anatomy.isListed(group.left().getInt(0))
                || anatomy.isListed(group.right().getInt(0))) {
            ListMatcher list = new ListMatcher(evidence, group, replacements);
            list.pairIdentified();
            lists.add(list);
        } else {
            group.pairInOrder();
        }
    }

    /** In JSON an empty member is no value. */
    private boolean isValue(int edge) {
        return anatomy.isLeaf(edge) && (evidence.order() != Order.REPEATS || Labels.isValue(graph.label(edge)));
    }

    /** An item of a list that gets another label is known by its content. A map's member is known by its place. */
    private void pairRenamed(OpenEdges renamed, IntPredicate isHere) {
        boolean hasPlaces = evidence.order() != Order.NONE && evidence.mode() != Pairing.Mode.BY_VALUE;
        OpenEdges unlisted = renamed.only(edge -> !anatomy.isListed(edge));
        for (OpenEdges same : renamed.groupBy(this::identity)) {
            if (!same.isSettled() && same.all().intStream().anyMatch(anatomy::isListed) && hasNewLabel(same)) {
                same.pairInOrder();
            }
        }
        OpenEdges members = unlisted.remaining();
        members = members.only(new IntOpenHashSet(renamed.remaining().all())::contains);
        if (members.isSettled()) {
            return;
        }
        Likeness likeness = new Likeness(evidence.fields(), edges);
        InPlace inPlace = new InPlace(
                evidence,
                likeness,
                (left, right) -> Option.some(new InPlace.Renaming(graph.label(left), graph.label(right), false)));
        if (hasPlaces) {
            IntSet isOpen = new IntOpenHashSet(members.all());
            edges.only(isHere).gaps().forEach(gap -> inPlace.pair(gap.only(isOpen::contains)));
        } else {
            likeness.pairBest(members.pairBy(evidence.both()::below), likeness::of);
        }
        for (int left : members.left()) {
            if (edges.partners().containsKey(left) && !isClassEdge(left)) {
                inPlace.replacement(left, edges.partners().get(left)).forEach(found -> replacements.put(left, found));
            }
        }
    }

    /** An object that changes its class is the same object. */
    private boolean isClassEdge(int edge) {
        return edges.left().size() == 1 && anatomy.isObject(graph.source(edge));
    }

    private boolean hasNewLabel(OpenEdges same) {
        return graph.labelId(same.left().getInt(0))
                != graph.labelId(same.right().getInt(0));
    }

    /** A record's plainest name, or else all that it holds. */
    private long identity(int record) {
        Fields fields = evidence.fields();
        return fields.namesOf(record)
                .headOption()
                .map(name -> Pairs.of(name, fields.labelAt(record, name)))
                .getOrElse(() -> Pairs.of(Pairing.NONE, evidence.both().below(record)));
    }
}
