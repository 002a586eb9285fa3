package dev.uncal.api.internal.sync;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.pairing.Subsequences;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.Function;

/** The edges that one node will have on both sides, and where each side puts those that it lacks. */
final class MergedList {
    /** An edge on either side or both, and where it stood when the sides last agreed. */
    record Item(Twin edges, Twin formerly) {
        Item(Twin edges) {
            this(edges, Twin.NEITHER);
        }
    }

    private final Sides<SideView> views;
    private final Sides<SideEdits> edits;
    private final Twin nodes;
    private final Vector<Item> items;

    MergedList(Sides<SideView> views, Sides<SideEdits> edits, Twin nodes, Iterable<Item> items) {
        this.views = views;
        this.edits = edits;
        this.nodes = nodes;
        this.items = Vector.ofAll(items);
    }

    /** No edge moves. A new one follows the edge that it follows on the other side. */
    void keepOrders() {
        for (Hand hand : Hand.values()) {
            if (items.exists(item -> !item.edges.has(hand))) {
                arrange(hand, woven(hand));
            }
        }
    }

    /** Gives each list one order. {@code settle} is given the first edges that differ, if either order could be meant. */
    void unifyOrders(Function<Twin, Hand> settle) {
        for (Vector<Item> sequence : items.groupBy(this::sequenceOf).values()) {
            MergedList list = new MergedList(views, edits, nodes, sequence);
            if (sequence.size() == 1) {
                list.keepOrders();
            } else {
                Vector<Item> order = list.woven(list.leader(settle));
                List.of(Hand.values()).forEach(hand -> list.arrange(hand, order));
            }
        }
    }

    private Label sequenceOf(Item item) {
        Hand hand = item.edges.has(Hand.LEFT) ? Hand.LEFT : Hand.RIGHT;
        int edge = item.edges.of(hand);
        return views.of(hand).isValue(edge)
                ? Label.NULL
                : views.of(hand).graph().label(edge);
    }

    private Hand leader(Function<Twin, Hand> settle) {
        Sides<Vector<Item>> common = Sides.by(hand -> inOrderOf(hand).filter(item -> item.edges.isWhole()));
        for (Tuple2<Item, Item> differing :
                common.left().zip(common.right()).find(two -> !two._1().equals(two._2()))) {
            Sides<Boolean> reordered = Sides.by(hand -> {
                Vector<Integer> places =
                        common.of(hand).map(item -> item.formerly.of(hand)).filter(place -> place != Pairing.NONE);
                return !places.equals(places.sorted());
            });
            return reordered.left().equals(reordered.right())
                    ? settle.apply(new Twin(
                            differing._1().edges.left(), differing._2().edges.right()))
                    : reordered.left() ? Hand.LEFT : Hand.RIGHT;
        }
        // Where both sides have added at one place, it must not matter which is called left.
        Sides<String> firstNew = Sides.by(hand -> inOrderOf(hand)
                .find(item -> !item.edges.isWhole())
                .fold(() -> "", item -> views.of(hand).describe(item.edges.of(hand))));
        return firstNew.left().compareTo(firstNew.right()) <= 0 ? Hand.LEFT : Hand.RIGHT;
    }

    private Vector<Item> inOrderOf(Hand hand) {
        return items.filter(item -> item.edges.has(hand)).sorted(Comparator.comparingInt(item -> item.edges.of(hand)));
    }

    /** All items, in one side's order. What the other has added at its end comes last. */
    private Vector<Item> woven(Hand leader) {
        Int2ObjectMap<ArrayList<Item>> followers = new Int2ObjectOpenHashMap<>();
        ArrayList<Item> run = new ArrayList<>();
        int anchor = Edit.Insert.FIRST;
        for (Item item : inOrderOf(leader.other())) {
            if (item.edges.isWhole()) {
                followers.put(anchor, run);
                run = new ArrayList<>(0);
                anchor = item.edges.of(leader);
            } else {
                run.add(item);
            }
        }
        ArrayList<Item> none = new ArrayList<>();
        ArrayList<Item> all = new ArrayList<>(followers.getOrDefault(Edit.Insert.FIRST, none));
        for (Item item : inOrderOf(leader)) {
            all.add(item);
            all.addAll(followers.getOrDefault(item.edges.of(leader), none));
        }
        return Vector.ofAll(all).appendAll(run);
    }

    private void arrange(Hand hand, Vector<Item> order) {
        BitSet staying = Subsequences.increasing(
                order.toJavaStream().mapToInt(item -> item.edges.of(hand)).toArray());
        int previous = Edit.Insert.FIRST;
        int lastStaying = staying.length() - 1;
        for (int i = 0; i < order.size(); i++) {
            Twin edges = order.get(i).edges;
            int after = i > lastStaying ? Edit.Insert.LAST : previous;
            if (staying.get(i)) {
                previous = edges.of(hand);
            } else if (edges.has(hand)) {
                edits.of(hand).move(edges.of(hand), edges.of(hand.other()), after);
            } else {
                edits.of(hand).insert(nodes.of(hand), edges.of(hand.other()), after);
            }
        }
    }
}
