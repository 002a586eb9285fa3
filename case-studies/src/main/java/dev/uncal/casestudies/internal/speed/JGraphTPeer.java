package dev.uncal.casestudies.internal.speed;

import java.io.ByteArrayInputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.nio.dot.DOTImporter;

/** Reads DOT with JGraphT's importer. */
public final class JGraphTPeer {
    private JGraphTPeer() {}

    /** The label of each edge. */
    public static Collection<String> read(byte[] dot) {
        Map<DefaultEdge, String> labels = new HashMap<>();
        DOTImporter<String, DefaultEdge> importer = new DOTImporter<>();
        importer.setVertexFactory(name -> name);
        importer.addEdgeAttributeConsumer((edge, value) -> labels.put(edge.getFirst(), value.getValue()));
        importer.importGraph(new DirectedPseudograph<>(DefaultEdge.class), new ByteArrayInputStream(dot));
        return labels.values();
    }
}
