package dev.uncal.formats.internal.xmi.model;

import dev.uncal.formats.internal.schema.meta.Feature;

/**
 * That an object has a value for a feature.
 *
 * @param edge the feature's edge in the file's graph, or {@link #NEW}
 */
public record Setting(int owner, Feature feature, FeatureValue held, int edge) {
    /** In place of an edge that the file does not have yet. */
    public static final int NEW = -1;

    /** The object that it refers to or contains, or {@link ObjectTree#NONE}. */
    public int target() {
        return held instanceof FeatureValue.Link link ? link.object() : ObjectTree.NONE;
    }

    public boolean isLink() {
        return held instanceof FeatureValue.Link;
    }

    public boolean contains() {
        return isLink() && feature.isContainment();
    }
}
