package dev.uncal.lang.testing;

import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import io.vavr.collection.Vector;

/** A result without ε edges, and for each of its edges, by number, where it came from. */
public record Trace(Graph graph, Vector<Provenance> edges) {
    /**
     * Where one edge came from, in the source's edge numbers.
     *
     * @param copied whether the label is that of its one source, passed on unchanged
     * @param sources the edges that the label is copied or computed from, each once; none for a constant
     * @param witnesses the edges bound by the recs around the edge's constructor in the program's text, outermost first,
     *     each once. An intermediate edge gives its own witnesses, and a source edge is its own only witness
     */
    public record Provenance(boolean copied, List<Integer> sources, List<Integer> witnesses) {}
}
