package dev.uncal.lang.graph;

import io.vavr.collection.SortedMap;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;

/** Collects nodes and edges in any order, for one {@link Graph}. Nodes keep their numbers, and their edges' order. */
public final class GraphBuilder {
    private final IntArrayList sources = new IntArrayList();
    private final IntArrayList labelIds = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();
    private final LabelTable labels = new LabelTable();
    private final Int2ObjectMap<SortedSet<Marker>> outputs = new Int2ObjectOpenHashMap<>();
    private SortedMap<Marker, Integer> inputs = TreeMap.empty();
    private int nodeCount;
    private boolean built;

    /** Makes room for this many edges in all, which spares a large graph the copying as it grows. */
    public void reserve(int edges) {
        sources.ensureCapacity(edges);
        labelIds.ensureCapacity(edges);
        targets.ensureCapacity(edges);
    }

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

    public int nodeCount() {
        return nodeCount;
    }

    public int edgeCount() {
        return targets.size();
    }

    /** The label's number, for callers that add many edges with it. */
    public int intern(Label label) {
        requireOpen();
        return labels.intern(label);
    }

    public void addEdge(int source, Label label, int target) {
        addEdge(source, intern(label), target);
    }

    public void addEdge(int source, int labelId, int target) {
        requireOpen();
        Objects.checkIndex(source, nodeCount);
        Objects.checkIndex(labelId, labels.size());
        Objects.checkIndex(target, nodeCount);
        sources.add(source);
        labelIds.add(labelId);
        targets.add(target);
    }

    /** Makes a node the root for a marker, in place of any other. */
    public void setInput(Marker marker, int node) {
        requireOpen();
        inputs = inputs.put(marker, Objects.checkIndex(node, nodeCount));
    }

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
            order[next[sources.getInt(added)]++] = added;
        }
        return order;
    }

    /** The graph. Nothing can be added afterwards. */
    public Graph build() {
        requireOpen();
        built = true;
        int[] rows = rows();
        int[] next = rows.clone();
        int[] sortedLabels = new int[edgeCount()];
        int[] sortedTargets = new int[edgeCount()];
        for (int added = 0; added < sortedTargets.length; added++) {
            int edge = next[sources.getInt(added)]++;
            sortedLabels[edge] = labelIds.getInt(added);
            sortedTargets[edge] = targets.getInt(added);
        }
        return new Graph(rows, sortedLabels, sortedTargets, labels, inputs, outputs);
    }

    private int[] rows() {
        int[] rows = new int[nodeCount + 1];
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
