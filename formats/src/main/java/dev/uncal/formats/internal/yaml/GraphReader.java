package dev.uncal.formats.internal.yaml;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;

/** Builds the {@link YamlGraph} of a text. The written values are numbered first, in their order, and then the copies. */
final class GraphReader {
    /** An inherited value that unfolds to more, or is cyclic, is shared with its original like an alias. */
    private static final int LARGEST_COPY = 10_000;
    /** Merges of merges can double the copies with each line, so all of them together are bounded too. */
    private static final int COPIES_IN_ALL = 250_000;

    private static final int COPIES_PER_ITEM = 16;

    private final GraphBuilder builder = new GraphBuilder();
    private final int element = builder.intern(Label.ELEMENT);
    private final Limits limits;
    private final Outline outline;
    private final Members members;
    private final int[] nodeOfItem;
    private final IntArrayList itemOfNode = new IntArrayList();
    private final IntArrayList itemOfEdge = new IntArrayList();
    /** By label, the key that had it last. */
    private final IntArrayList lastKeys = new IntArrayList();
    /** By label, the node that had it last. */
    private final IntArrayList lastOwners = new IntArrayList();

    private final Int2IntMap unfoldedSizes = new Int2IntOpenHashMap();
    private long copiesLeft;

    private GraphReader(SourceText source, Limits limits) {
        this.limits = limits;
        this.outline = StreamParser.parse(source, limits, builder);
        this.members = new Members(outline, limits);
        this.nodeOfItem = new int[outline.size()];
        this.copiesLeft = COPIES_IN_ALL + (long) COPIES_PER_ITEM * outline.size();
    }

    static YamlGraph read(SourceText source, Limits limits) {
        return new GraphReader(source, limits).read();
    }

    private YamlGraph read() {
        numberValues();
        builder.setInput(Marker.DEFAULT, 0);
        for (int node = 0; node < itemOfNode.size(); node++) {
            if (itemOfNode.getInt(node) != Outline.NONE) {
                addEdges(node, itemOfNode.getInt(node));
                limits.checkEdges(builder.edgeCount());
            }
        }
        return new YamlGraph(outline, builder.build(), nodeOfItem, itemOfNode.toIntArray(), itemOfEdge.toIntArray());
    }

    private void numberValues() {
        Arrays.fill(nodeOfItem, Outline.NONE);
        BitSet keys = new BitSet();
        boolean isSingle = outline.next(1) == outline.size();
        for (int item = isSingle ? 1 : Outline.STREAM; item < outline.size(); item++) {
            if (outline.kind(item).isMap()) {
                outline.children(item).forEach(keys::set);
            }
            if (!keys.get(item) && outline.kind(item) != Kind.ALIAS) {
                nodeOfItem[item] = addNode(item);
            }
        }
    }

    /** A scalar's leaf is the node after its own. */
    private int addNode(int item) {
        boolean isScalar = !outline.kind(item).isCollection();
        itemOfNode.add(item);
        if (isScalar) {
            itemOfNode.add(Outline.NONE);
        }
        return builder.addNodes(isScalar ? 2 : 1);
    }

    private void addEdges(int node, int item) {
        Kind kind = outline.kind(item);
        if (!kind.isCollection()) {
            addEdge(node, outline.labelId(item), node + 1, item);
            return;
        }
        boolean isCopy = nodeOfItem[item] != node;
        IntList children = members.of(item);
        IntSet own =
                kind.isMap() && !isCopy && members.isHeir(item) ? new IntOpenHashSet(outline.children(item)) : null;
        for (int index = 0; index < children.size(); index++) {
            int child = children.getInt(index);
            int value = outline.resolve(kind.isMap() ? child + 1 : child);
            if (kind.isMap()) {
                requireUnique(node, child);
            }
            boolean copies = isCopy || (own != null && !own.contains(child) && affordsCopy(value));
            addEdge(
                    node,
                    kind.isMap() ? outline.labelId(child) : element,
                    copies ? addNode(value) : nodeOfItem[value],
                    child);
        }
    }

    private void addEdge(int source, int label, int target, int item) {
        builder.addEdge(source, label, target);
        itemOfEdge.add(item);
    }

    private void requireUnique(int node, int key) {
        int label = outline.labelId(key);
        while (label >= lastKeys.size()) {
            lastKeys.add(Outline.NONE);
            lastOwners.add(Outline.NONE);
        }
        int earlier = lastKeys.set(label, key);
        if (lastOwners.set(label, node) == node) {
            Span place = outline.span(key);
            throw UncalException.badInput(Members.duplicate(place.text(), outline.span(earlier), place)
                    .withHint("remove or rename one of them"));
        }
    }

    private boolean affordsCopy(int value) {
        int size = copiesLeft > 0 ? unfoldedSizes.computeIfAbsent(value, this::unfoldedSize) : Integer.MAX_VALUE;
        boolean affords = size <= Math.min(LARGEST_COPY, copiesLeft);
        copiesLeft -= affords ? size : 0;
        return affords;
    }

    /** The number of values in a copy, counted only until there are too many. Counting in vain costs as copying does. */
    private int unfoldedSize(int value) {
        IntArrayList work = IntArrayList.of(value);
        int size = 1;
        while (!work.isEmpty() && size <= LARGEST_COPY) {
            int item = outline.resolve(work.popInt());
            if (outline.kind(item).isCollection()) {
                IntList children = members.of(item);
                int keys = outline.kind(item).isMap() ? 1 : 0;
                children.forEach(child -> work.add(child + keys));
                size += children.size();
            }
        }
        copiesLeft -= size > LARGEST_COPY ? size : 0;
        return size;
    }
}
