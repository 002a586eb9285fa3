package dev.uncal.formats.internal.tree.edit;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.graph.Graph;

/** What a reader makes of a text of maps, arrays and scalars. A scalar is a node with one edge, which leads to a leaf. */
public interface ParsedTree {
    int ROOT = 0;

    /** In place of an edge. */
    int NONE = Delta.NONE;

    Graph graph();

    EdgeFinder members();

    boolean isArray(int node);

    /** The one edge that leads to a node; {@link #NONE} for the root, and where the format lets several do so. */
    int edgeInto(int node);

    /** Where an edge's label stands. */
    Span placeOf(int edge);

    /** Where a message about a node points. */
    Span placeOfNode(int node);
}
