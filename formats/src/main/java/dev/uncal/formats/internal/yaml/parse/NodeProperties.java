package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.formats.internal.yaml.syntax.YamlTree;

/**
 * The anchor and the tag before a node, each empty if absent.
 *
 * @param tag the tag as it is spelled
 * @param fullTag the tag with its handle written out
 */
record NodeProperties(int start, int end, String anchor, String tag, String fullTag) {
    static final NodeProperties NONE = new NodeProperties(YamlTree.NONE, YamlTree.NONE, "", "", "");

    boolean isEmpty() {
        return start == YamlTree.NONE;
    }

    /** Where the node starts whose content starts at a place. */
    int startOr(int content) {
        return isEmpty() ? content : start;
    }

    /** Whether the two together have two anchors or two tags. */
    boolean clashesWith(NodeProperties other) {
        return (!anchor.isEmpty() && !other.anchor.isEmpty()) || (!tag.isEmpty() && !other.tag.isEmpty());
    }
}
