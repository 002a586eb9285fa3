package dev.uncal.formats.internal.yaml;

import dev.uncal.lang.diagnostic.Limits;
import java.util.regex.Pattern;

/** One attempt to write a draft: what its writers share. */
final class Rewrite {
    private static final Pattern COMMENT = Pattern.compile("(^|\\s)#");

    final Draft draft;
    final YamlGraph content;
    final Outline outline;
    final Lines lines;
    final Geometry geometry;
    final Anchors anchors;
    final Marks marks;
    final Limits limits;
    final Entries entries;
    final Output out;

    Rewrite(Draft draft, Merges merges, Geometry geometry, Anchors anchors, Marks marks, Limits limits) {
        this.draft = draft;
        this.content = draft.content();
        this.outline = content.outline();
        this.lines = new Lines(outline.source().text());
        this.geometry = geometry;
        this.anchors = anchors;
        this.marks = marks;
        this.limits = limits;
        this.entries = new Entries(draft, merges, geometry);
        this.out = new Output(lines, lines.firstBreak());
    }

    /** Whether an item's text can be copied whole to stand for a node. */
    boolean isClean(int item, int node) {
        return !marks.has(item) && !outline.hasLinks(item) && content.nodeOf(item) == node;
    }

    /** Whether what moves into a collection makes it a block: by its comments, or by being the first to show a style. */
    boolean needsBlock(int node, Slot slot) {
        boolean hadEntries = draft.firstEdge(node) < draft.endEdge(node);
        return !slot.inFlow()
                && entries.arrivingAt(node).anyMatch(entry -> {
                    Geometry.Block own = geometry.linesOf(entry);
                    return COMMENT.matcher(lines.slice(own.top(), own.bottom())).find()
                            || (!hadEntries
                                    && outline.kind(geometry.parent(entry)).isBlock());
                });
    }

    /** The old value whose style a node takes: its own or its original's, or else the slot's model, if of its shape. */
    int styleOf(int node, Slot slot) {
        for (int item : new int[] {content.itemOf(node), slot.model()}) {
            if (item != Outline.NONE && Draft.Shape.of(outline.kind(outline.resolve(item))) == draft.shape(node)) {
                return outline.resolve(item);
            }
        }
        return Outline.NONE;
    }
}
