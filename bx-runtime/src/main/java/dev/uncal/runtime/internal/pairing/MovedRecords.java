package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;

/**
 * Finds the records that left one collection and arrived in another. It takes a left-over record and a new one for the
 * same only where they are the only two with some signature.
 */
final class MovedRecords {
    /** The pairing that is under way. */
    interface Progress {
        boolean isPaired(int node);

        boolean arePartners(int leftNode, int rightNode);

        /** Pairs two records, and what they hold. */
        void follow(int leftNode, int rightNode);
    }

    /** Where an edge without a partner stands. */
    private enum Site {
        /** Its node is in both graphs. */
        KEPT,
        /** In a collection that was deleted or inserted. */
        COLLECTION,
        /** Within an item of a list that was deleted or inserted, whose parts may well equal those of another. */
        ITEM
    }

    private record Stray(int edge, Site site) {}

    /** The strays with one signature. */
    private record Meeting(Signatures.Signature signature, ArrayList<Stray> left, ArrayList<Stray> right) {}

    private final Evidence evidence;
    private final Graph graph;
    private final Progress progress;
    private final Signatures signatures;
    private final ArrayDeque<Stray> unsigned = new ArrayDeque<>();
    private final ArrayDeque<Stray> unopened = new ArrayDeque<>();
    private final BitSet offered = new BitSet();
    private final BitSet opened = new BitSet();
    private final HashMap<Signatures.Signature, Meeting> meetings = new HashMap<>();
    private final ArrayDeque<Meeting> sure = new ArrayDeque<>();
    private final ArrayDeque<Meeting> likely = new ArrayDeque<>();
    private final Int2IntMap arrivals = new Int2IntOpenHashMap();
    private final BitSet moved = new BitSet();
    private boolean hasLeft;
    private boolean hasRight;

    MovedRecords(Evidence evidence, Progress progress) {
        this.evidence = evidence;
        this.progress = progress;
        graph = evidence.graph();
        signatures = new Signatures(evidence);
    }

    /** Takes note of the edges of two nodes that have no partners. Once that is final, what they hold may move too. */
    void offer(OpenEdges edges, boolean areFinal) {
        OpenEdges leftOver = edges.remaining();
        hasLeft |= !leftOver.left().isEmpty();
        hasRight |= !leftOver.right().isEmpty();
        leftOver.all().forEach(edge -> add(new Stray(edge, Site.KEPT), areFinal));
    }

    /** Whether there are offers that have not been looked at, and might match. */
    boolean hasNews() {
        return hasLeft && hasRight && !(unsigned.isEmpty() && unopened.isEmpty() && sure.isEmpty() && likely.isEmpty());
    }

    /** Follows the moves that count for more than a place, outer records first. */
    void followSure() {
        while (hasLeft && hasRight && !(unsigned.isEmpty() && unopened.isEmpty())) {
            while (!unopened.isEmpty()) {
                open(unopened.remove());
            }
            while (!unsigned.isEmpty()) {
                sign(unsigned.remove());
            }
            follow(sure);
        }
    }

    void followLikely() {
        follow(likely);
    }

    boolean hasMoved(int edge) {
        return moved.get(edge);
    }

    int arrivalOf(int leftEdge) {
        return arrivals.getOrDefault(leftEdge, Pairing.NONE);
    }

    private void add(Stray stray, boolean isFinal) {
        if (!offered.get(stray.edge())) {
            offered.set(stray.edge());
            unsigned.add(stray);
        }
        if (isFinal) {
            unopened.add(stray);
        }
    }

    private void open(Stray stray) {
        int node = graph.target(stray.edge());
        if (isFree(stray) && !opened.get(node)) {
            opened.set(node);
            boolean isItem = stray.site() == Site.ITEM || evidence.anatomy().isListed(stray.edge());
            evidence.anatomy()
                    .edges(node)
                    .forEach(edge -> add(new Stray(edge, isItem ? Site.ITEM : Site.COLLECTION), true));
        }
    }

    private void sign(Stray stray) {
        if (!isFree(stray)) {
            return;
        }
        for (Signatures.Signature signature : signatures.of(stray.edge())) {
            Meeting meeting = meetings.computeIfAbsent(
                    signature, unseen -> new Meeting(signature, new ArrayList<>(1), new ArrayList<>(1)));
            (evidence.both().isLeft(stray.edge()) ? meeting.left() : meeting.right()).add(stray);
            if (meeting.left().size() == 1 && meeting.right().size() == 1) {
                (signature.strength() == Signatures.Strength.SUGGESTIVE ? likely : sure).add(meeting);
            }
        }
    }

    private void follow(ArrayDeque<Meeting> found) {
        while (!found.isEmpty()) {
            Meeting meeting = found.remove();
            List<Stray> gone = List.ofAll(meeting.left()).filter(this::isFree);
            List<Stray> come = List.ofAll(meeting.right()).filter(this::isFree);
            if (gone.size() == 1 && come.size() == 1 && isMove(meeting.signature(), gone.head(), come.head())) {
                int from = gone.head().edge();
                int to = come.head().edge();
                arrivals.put(from, to);
                moved.set(from);
                moved.set(to);
                progress.follow(graph.target(from), graph.target(to));
            }
        }
    }

    private boolean isFree(Stray stray) {
        return !progress.isPaired(graph.target(stray.edge()));
    }

    /** The less remains of the two collections, the more a signature must say. */
    private boolean isMove(Signatures.Signature signature, Stray gone, Stray come) {
        Signatures.Kind kind = signature.kind();
        if (kind == Signatures.Kind.OWN_NAME) {
            return true;
        } else if (progress.arePartners(graph.source(gone.edge()), graph.source(come.edge()))) {
            return false;
        }
        boolean isUnique = signature.strength() == Signatures.Strength.UNIQUE;
        boolean isNamed = kind == Signatures.Kind.NAME || kind == Signatures.Kind.DECLARED_KEY;
        if (gone.site() == Site.KEPT && come.site() == Site.KEPT) {
            return true;
        } else if (gone.site() == Site.KEPT || come.site() == Site.KEPT) {
            return signature.strength() != Signatures.Strength.SUGGESTIVE;
        }
        boolean areOfItems = gone.site() == Site.ITEM || come.site() == Site.ITEM;
        return isUnique && (isNamed || !areOfItems);
    }
}
