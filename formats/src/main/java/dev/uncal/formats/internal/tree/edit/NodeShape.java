package dev.uncal.formats.internal.tree.edit;

import dev.uncal.lang.graph.Label;

/** What a node of a tree is written as. */
public enum NodeShape {
    MAP,
    ARRAY,
    SCALAR;

    /** What a label makes of the node that its edge leaves. */
    public static NodeShape of(Label label) {
        if (label instanceof Label.Symbol) {
            return MAP;
        }
        return label == Label.ELEMENT ? ARRAY : SCALAR;
    }
}
