package dev.uncal.formats.internal.xmi.model;

import dev.uncal.formats.internal.schema.Feature;

/**
 * That an object has a value for a feature.
 *
 * @param edge the feature's edge in the file's graph, or {@link Overlay#NEW}
 */
public record Setting(int owner, Feature feature, Held held, int edge) {
    /** The object that it refers to or contains, or {@link Outline#NONE}. */
    public int target() {
        return held instanceof Held.Link link ? link.object() : Outline.NONE;
    }

    public boolean isLink() {
        return held instanceof Held.Link;
    }

    public boolean contains() {
        return isLink() && feature.isContainment();
    }
}
