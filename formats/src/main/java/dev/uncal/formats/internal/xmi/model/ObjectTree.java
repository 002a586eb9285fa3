package dev.uncal.formats.internal.xmi.model;

import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/** A containment tree, as far as references need it. Objects go by numbers above {@link #TOP}. */
public interface ObjectTree {
    /** What contains the roots. */
    int TOP = 0;

    int NONE = -1;

    /** What an object contains through a feature, or through any. A place that holds no object here is {@link #NONE}. */
    IntList children(int object, @Nullable String feature);

    /** An attribute's value as it is spelled, if it is set. */
    @Nullable
    String attribute(int object, String feature);

    /** The object with this {@code xmi:id} or ID attribute, or {@link #NONE}. */
    int withId(String id);
}
