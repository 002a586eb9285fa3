package dev.uncal.lang.graph;

import io.vavr.collection.SortedMap;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects nodes and edges in any order, for one {@link Graph}. Nodes keep their numbers, and their edges' order. */
public final class GraphBuilder {
    /** Where each node's edges start, for as long as they come node by node. */
    private final IntArrayList rowStarts = new IntArrayList();

    /** Each edge's node, from then on. */
    private @Nullable IntArrayList sources;

    private final IntArrayList labelIds = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();
    private final LabelTable labels;
    private final Int2ObjectMap<SortedSet<Marker>> outputs = new Int2ObjectOpenHashMap<>();
    private SortedMap<Marker, Integer> inputs = TreeMap.empty();
    private int nodeCount;
    private boolean built;

    /** A builder with no nodes. */
    public GraphBuilder() {
        labels = new LabelTable();
    }

    /** An empty builder in which the labels of a graph have the numbers that they have there. It takes no time to copy them. */
    public GraphBuilder(Graph labelled) {
        labels = new LabelTable(labelled.labels());
    }

    /** Makes room for this many edges in all, which spares a large graph the copying as it grows. */
    public void reserve(int edges) {
        labelIds.ensureCapacity(edges);
        targets.ensureCapacity(edges);
    }

    /** Makes room for this many nodes in all, and this many edges. */
    public void reserve(int nodes, int edges) {
        rowStarts.ensureCapacity(nodes + 1);
        reserve(edges);
    }

    /** Adds a node, and gives its number. */
    public int addNode() {
        return addNodes(1);
    }

    /** Adds consecutive nodes, and gives the first one's number. */
    public int addNodes(int count) {
        requireOpen();
        if (count < 0) {
            throw new IllegalArgumentException("a negative number of nodes: " + count);
        }
        nodeCount += count;
        return nodeCount - count;
    }

    /** The nodes added so far. */
    public int nodeCount() {
        return nodeCount;
    }

    /** The edges added so far. */
    public int edgeCount() {
        return targets.size();
    }

    /** The label's number, for callers that add many edges with it. */
    public int intern(Label label) {
        requireOpen();
        return labels.intern(label);
    }

    /** Adds an edge after its source's others. */
    public void addEdge(int source, Label label, int target) {
        addEdge(source, intern(label), target);
    }

    /** The same, with a number from {@link #intern}. */
    public void addEdge(int source, int labelId, int target) {
        requireOpen();
        Objects.checkIndex(source, nodeCount);
        Objects.checkIndex(labelId, labels.size());
        Objects.checkIndex(target, nodeCount);
        if (sources == null && source >= rowStarts.size() - 1) {
            while (rowStarts.size() <= source) {
                rowStarts.add(targets.size());
            }
        } else {
            sources().add(source);
        }
        labelIds.add(labelId);
        targets.add(target);
    }

    private IntArrayList sources() {
        if (sources == null) {
            int[] rows = rows();
            int[] known = new int[targets.elements().length];
            for (int node = 0; node < rowStarts.size(); node++) {
                Arrays.fill(known, rows[node], rows[node + 1], node);
            }
            sources = IntArrayList.wrap(known, targets.size());
        }
        return sources;
    }

    /** Makes a node the root for a marker, in place of any other. */
    public void setInput(Marker marker, int node) {
        requireOpen();
        inputs = inputs.put(marker, Objects.checkIndex(node, nodeCount));
    }

    /** Gives a node an output marker. */
    public void addOutput(int node, Marker marker) {
        requireOpen();
        Objects.checkIndex(node, nodeCount);
        outputs.put(node, outputs.getOrDefault(node, TreeSet.empty()).add(marker));
    }

    /**
     * For each edge of the graph, how many edges were added before it. Edges that were added node by node keep their
     * numbers.
     */
    public int[] additionOrder() {
        int[] next = rows();
        int[] order = new int[edgeCount()];
        for (int added = 0; added < order.length; added++) {
            order[sources == null ? added : next[sources.getInt(added)]++] = added;
        }
        return order;
    }

    /** The graph. Nothing can be added afterwards. */
    public Graph build() {
        requireOpen();
        built = true;
        if (sources == null) {
            while (rowStarts.size() <= nodeCount) {
                rowStarts.add(targets.size());
            }
            return new Graph(nodeCount, kept(rowStarts), kept(labelIds), kept(targets), labels, inputs, outputs);
        }
        int[] rows = rows();
        int[] next = rows.clone();
        int[] sortedLabels = new int[edgeCount()];
        int[] sortedTargets = new int[edgeCount()];
        for (int added = 0; added < sortedTargets.length; added++) {
            int edge = next[sources.getInt(added)]++;
            sortedLabels[edge] = labelIds.getInt(added);
            sortedTargets[edge] = targets.getInt(added);
        }
        return new Graph(nodeCount, rows, sortedLabels, sortedTargets, labels, inputs, outputs);
    }

    /** Some slack costs less than a copy does. */
    private static int[] kept(IntArrayList list) {
        return list.size() >= list.elements().length / 2 ? list.elements() : list.toIntArray();
    }

    private int[] rows() {
        int[] rows = new int[nodeCount + 1];
        if (sources == null) {
            rowStarts.getElements(0, rows, 0, rowStarts.size());
            Arrays.fill(rows, rowStarts.size(), rows.length, targets.size());
            return rows;
        }
        for (int added = 0; added < sources.size(); added++) {
            rows[sources.getInt(added) + 1]++;
        }
        for (int node = 0; node < nodeCount; node++) {
            rows[node + 1] += rows[node];
        }
        return rows;
    }

    private void requireOpen() {
        if (built) {
            throw new IllegalStateException("the graph is already built");
        }
    }
}
