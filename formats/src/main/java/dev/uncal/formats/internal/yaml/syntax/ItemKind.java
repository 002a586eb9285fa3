package dev.uncal.formats.internal.yaml.syntax;

import dev.uncal.formats.internal.tree.edit.NodeShape;

/** How an item of a YAML text is written. */
public enum ItemKind {
    /** No text at all, apart from an anchor or a tag: the value of {@code key:}. */
    EMPTY,
    PLAIN,
    SINGLE_QUOTED,
    DOUBLE_QUOTED,
    LITERAL,
    FOLDED,
    /** An alias that stands for its anchor's node. */
    ALIAS,
    /** An alias that is a key, or names one. Keys are labels and have no node, so it takes only the text. */
    BORROWED,
    /** The key {@code <<}. */
    MERGE,
    BLOCK_MAP,
    BLOCK_SEQUENCE,
    FLOW_MAP,
    FLOW_SEQUENCE,
    /** A map of one member without braces: {@code [a: 1]}. */
    PAIR,
    /** The documents of the file. */
    STREAM;

    public boolean isMap() {
        return this == BLOCK_MAP || this == FLOW_MAP || this == PAIR;
    }

    public boolean isSequence() {
        return this == BLOCK_SEQUENCE || this == FLOW_SEQUENCE || this == STREAM;
    }

    public NodeShape shape() {
        if (isMap()) {
            return NodeShape.MAP;
        }
        return isSequence() ? NodeShape.ARRAY : NodeShape.SCALAR;
    }

    public boolean isCollection() {
        return isMap() || isSequence();
    }

    public boolean isFlow() {
        return this == FLOW_MAP || this == FLOW_SEQUENCE || this == PAIR;
    }

    public boolean isBlock() {
        return this == BLOCK_MAP || this == BLOCK_SEQUENCE;
    }

    public boolean isBlockScalar() {
        return this == LITERAL || this == FOLDED;
    }

    public boolean isQuoted() {
        return this == SINGLE_QUOTED || this == DOUBLE_QUOTED;
    }
}
