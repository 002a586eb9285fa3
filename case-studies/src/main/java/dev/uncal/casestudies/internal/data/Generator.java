package dev.uncal.casestudies.internal.data;

import dev.uncal.lang.graph.Graph;

/** Makes sources for one study. */
public interface Generator {
    /** A string that each source holds once and that its view shows, so that there is always something to rename. */
    String LANDMARK = "Landmark";

    /** A source that ends with the record that brings it to this many edges. The same seed gives the same source. */
    Graph generate(int edges, long seed);
}
