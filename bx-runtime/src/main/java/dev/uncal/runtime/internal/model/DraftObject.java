package dev.uncal.runtime.internal.model;

import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.graph.Label;

/** An object of a source that is being edited, old or new, by its two nodes. */
public record DraftObject(int handle, Label type, int body) {
    static DraftObject old(int object, ModelObjects objects) {
        return new DraftObject(objects.handleOf(object), objects.classOf(object), object);
    }
}
