package dev.uncal.formats.internal.yaml.graph;

import dev.uncal.formats.internal.yaml.parse.MapKeys;
import dev.uncal.formats.internal.yaml.parse.StreamParser;
import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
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
public final class YamlReader {
    /** An inherited value that unfolds to more, or is cyclic, is shared with its original like an alias. */
    private static final int LARGEST_COPY = 10_000;
    /** Merges of merges can double the copies with each line, so all of them together are bounded too. */
    private static final int COPIES_IN_ALL = 250_000;

    private static final int COPIES_PER_ITEM = 16;

    private final GraphBuilder builder = new GraphBuilder();
    private final int element = builder.intern(Label.ELEMENT);
    private final Limits limits;
    private final YamlTree tree;
    private final MapKeys members;
    private final int[] nodeOfItem;
    private final IntArrayList itemOfNode = new IntArrayList();
    private final IntArrayList itemOfEdge = new IntArrayList();

    private final Int2IntMap unfoldedSizes = new Int2IntOpenHashMap();
    private long copiesLeft;

    private YamlReader(SourceText source, Limits limits, boolean asDocuments) {
        this.limits = limits;
        this.tree = StreamParser.parse(source, limits, builder, asDocuments);
        this.members = new MapKeys(tree, limits);
        this.nodeOfItem = new int[tree.size()];
        this.copiesLeft = COPIES_IN_ALL + (long) COPIES_PER_ITEM * tree.size();
    }

    public static YamlGraph read(SourceText source, Limits limits) {
        return read(source, limits, false);
    }

    /** With {@code asDocuments}, the file is an array of its documents even if it has one or none */
    public static YamlGraph read(SourceText source, Limits limits, boolean asDocuments) {
        return new YamlReader(source, limits, asDocuments).read();
    }

    private YamlGraph read() {
        numberValues();
        builder.setInput(Marker.DEFAULT, 0);
        for (int node = 0; node < itemOfNode.size(); node++) {
            if (itemOfNode.getInt(node) != YamlTree.NONE) {
                addEdges(node, itemOfNode.getInt(node));
                limits.checkEdges(builder.edgeCount());
            }
        }
        return new YamlGraph(tree, builder.build(), nodeOfItem, itemOfNode.toIntArray(), itemOfEdge.toIntArray());
    }

    private void numberValues() {
        Arrays.fill(nodeOfItem, YamlTree.NONE);
        BitSet keys = new BitSet();
        for (int item = tree.isStream() ? YamlTree.STREAM : 1; item < tree.size(); item++) {
            if (tree.kind(item).isMap()) {
                tree.children(item).forEach(keys::set);
            }
            if (!keys.get(item) && tree.kind(item) != ItemKind.ALIAS) {
                nodeOfItem[item] = addNode(item);
            }
        }
    }

    /** A scalar's leaf is the node after its own. */
    private int addNode(int item) {
        boolean isScalar = !tree.kind(item).isCollection();
        itemOfNode.add(item);
        if (isScalar) {
            itemOfNode.add(YamlTree.NONE);
        }
        return builder.addNodes(isScalar ? 2 : 1);
    }

    private void addEdges(int node, int item) {
        ItemKind kind = tree.kind(item);
        if (!kind.isCollection()) {
            addEdge(node, tree.labelId(item), node + 1, item);
            return;
        }
        boolean isCopy = nodeOfItem[item] != node;
        IntList children = members.of(item);
        IntSet own = kind.isMap() && !isCopy && members.isHeir(item) ? new IntOpenHashSet(tree.children(item)) : null;
        for (int index = 0; index < children.size(); index++) {
            int child = children.getInt(index);
            int value = tree.resolve(kind.isMap() ? child + 1 : child);
            boolean copies = isCopy || (own != null && !own.contains(child) && affordsCopy(value));
            addEdge(
                    node,
                    kind.isMap() ? tree.labelId(child) : element,
                    copies ? addNode(value) : nodeOfItem[value],
                    child);
        }
    }

    private void addEdge(int source, int label, int target, int item) {
        builder.addEdge(source, label, target);
        itemOfEdge.add(item);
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
            int item = tree.resolve(work.popInt());
            if (tree.kind(item).isCollection()) {
                IntList children = members.of(item);
                int keys = tree.kind(item).isMap() ? 1 : 0;
                children.forEach(child -> work.add(child + keys));
                size += children.size();
            }
        }
        copiesLeft -= size > LARGEST_COPY ? size : 0;
        return size;
    }
}
