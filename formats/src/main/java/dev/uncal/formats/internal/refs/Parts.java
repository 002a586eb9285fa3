package dev.uncal.formats.internal.refs;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.IdentityHashMap;

/** The files of a joined graph as they are written, with references not yet followed. The document itself is the first. */
final class Parts {
    private final ArrayList<Part> all = new ArrayList<>();
    private final IdentityHashMap<StoredGraph, Part> byFile = new IdentityHashMap<>();
    private final IntArrayList nodeEnds = new IntArrayList();
    private final IntArrayList edgeEnds = new IntArrayList();

    Parts(StoredGraph document) {
        add(document, "");
    }

    /** The part for a file, which is added if it is new. */
    Part add(StoredGraph file, String path) {
        return byFile.computeIfAbsent(file, key -> {
            Part part = new Part(file, path, nodeCount(), edgeEnds.isEmpty() ? 0 : edgeEnds.topInt());
            all.add(part);
            nodeEnds.add(part.firstNode() + file.graph().nodeCount());
            edgeEnds.add(part.firstEdge() + file.graph().edgeCount());
            return part;
        });
    }

    Part own() {
        return all.get(0);
    }

    Iterable<Part> all() {
        return all;
    }

    int nodeCount() {
        return nodeEnds.isEmpty() ? 0 : nodeEnds.topInt();
    }

    boolean isOwnNode(int node) {
        return node < nodeEnds.getInt(0);
    }

    Part ofNode(int node) {
        return holding(nodeEnds, node);
    }

    Part ofEdge(int edge) {
        return holding(edgeEnds, edge);
    }

    int firstEdge(int node) {
        Part part = ofNode(node);
        return part.firstEdge() + part.graph().firstEdge(node - part.firstNode());
    }

    int degree(int node) {
        Part part = ofNode(node);
        return part.graph().endEdge(node - part.firstNode()) - part.graph().firstEdge(node - part.firstNode());
    }

    int target(int edge) {
        Part part = ofEdge(edge);
        return part.firstNode() + part.graph().target(edge - part.firstEdge());
    }

    Label label(int edge) {
        Part part = ofEdge(edge);
        return part.graph().label(edge - part.firstEdge());
    }

    Option<Span> placeOf(int edge) {
        Part part = ofEdge(edge);
        return part.file().placeOf(edge - part.firstEdge());
    }

    private Part holding(IntArrayList ends, int number) {
        int low = 0;
        int high = all.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends.getInt(middle) <= number) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return all.get(low);
    }
}
