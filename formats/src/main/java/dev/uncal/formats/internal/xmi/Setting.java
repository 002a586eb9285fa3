package dev.uncal.formats.internal.xmi;
import dev.uncal.formats.internal.schema.Feature;

/**
 * That an object has a value for a feature.
 *
 * @param edge the feature's edge in the file's graph, or {@link Overlay#NEW}
 */
record Setting(int owner, Feature feature, Held held, int edge) {
    /** The object that it refers to or contains, or {@link Outline#NONE}. */
    int target() {
        return held instanceof Held.Link link ? link.object() : Outline.NONE;
    }

    boolean isLink() {
        return held instanceof Held.Link;
    }

    boolean contains() {
        return isLink() && feature.isContainment();
    }
}
