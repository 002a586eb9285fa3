package dev.uncal.formats.internal.json.patch;

import dev.uncal.lang.graph.Label;

/** What a label makes of the node that its edge leaves. */
enum JsonKind {
    OBJECT("a key"),
    ARRAY("an array element"),
    SCALAR("a value");

    private final String part;

    JsonKind(String part) {
        this.part = part;
    }

    static JsonKind of(Label label) {
        return label instanceof Label.Symbol ? OBJECT : label == Label.ELEMENT ? ARRAY : SCALAR;
    }

    /** What messages call an edge of such a node. */
    String part() {
        return part;
    }
}
