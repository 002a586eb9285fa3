package dev.uncal.vtcl.internal.exchange;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.internal.model.ModelStore;

/** Adds entities whose names come from elsewhere, and so may be in use. */
final class Entities {
    private Entities() {}

    /** The entity of this name, which is added if it is missing. */
    static int shared(ModelStore store, int container, String name) {
        int known = store.child(container, name);
        return known == Host.NONE ? store.addEntity(container, name) : store.require(known, Kind.ENTITY);
    }

    /** A new entity, whose name gets a suffix if it is taken. */
    static int fresh(ModelStore store, int container, String name) {
        if (store.child(container, name) == Host.NONE) {
            return store.addEntity(container, name);
        }
        int entity = store.addEntity(container, null);
        store.rename(entity, name);
        return entity;
    }

    static String text(Label label) {
        String text = Labels.textOf(label);
        return text == null ? label.toString() : text;
    }
}
