package dev.uncal.formats.internal.yaml;

/**
 * The anchor and the tag before a node, each empty if absent.
 *
 * @param tag the tag as it is spelled
 * @param fullTag the tag with its handle written out
 */
record Prefix(int start, int end, String anchor, String tag, String fullTag) {
    static final Prefix NONE = new Prefix(Outline.NONE, Outline.NONE, "", "", "");

    boolean isEmpty() {
        return start == Outline.NONE;
    }

    /** Where the node starts whose content starts at a place. */
    int startOr(int content) {
        return isEmpty() ? content : start;
    }

    /** Whether the two together have two anchors or two tags. */
    boolean clashesWith(Prefix other) {
        return (!anchor.isEmpty() && !other.anchor.isEmpty()) || (!tag.isEmpty() && !other.tag.isEmpty());
    }
}
