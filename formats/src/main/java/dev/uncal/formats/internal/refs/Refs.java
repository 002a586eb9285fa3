package dev.uncal.formats.internal.refs;

import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Label;

/** What {@code --follow-refs} does to a document of any format that has keys and arrays. */
public final class Refs {
    static final Label KEY = Label.symbol("$ref");

    private Refs() {}

    /**
     * The same document, with each reference standing for its target. A reference that leads nowhere is an {@link
     * UncalException}.
     */
    public static StoredGraph follow(StoredGraph document, ReadSettings settings) {
        // A folder of models has no $ref, and its objects would be lost from sight.
        return document.modelObjects().isDefined()
                ? document
                : new RefDocument(document, new RefTargetFiles(document, settings));
    }
}
