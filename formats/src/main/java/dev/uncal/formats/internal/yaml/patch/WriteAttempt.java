package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.yaml.graph.Merges;
import dev.uncal.formats.internal.yaml.graph.YamlGraph;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlOutline;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Limits;
import java.util.regex.Pattern;

/** One attempt to write an edited tree: what its writers share. */
final class WriteAttempt {
    private static final Pattern COMMENT = Pattern.compile("(^|\\s)#");

    final EditedTree<YamlGraph> edits;
    final YamlGraph content;
    final YamlTree tree;
    final YamlLines lines;
    final YamlOutline outline;
    final EntryPositions positions;
    final Anchors anchors;
    final DirtyItems dirty;
    final Limits limits;
    final EntryPlanner entries;
    final TypedTokens typed;
    final YamlOutput out;

    WriteAttempt(
            EditedTree<YamlGraph> edits,
            Merges merges,
            EntryPositions positions,
            Anchors anchors,
            DirtyItems dirty,
            Limits limits) {
        this.edits = edits;
        this.content = edits.original();
        this.tree = content.tree();
        this.lines = new YamlLines(tree.source().text());
        this.outline = positions.outline();
        this.positions = positions;
        this.anchors = anchors;
        this.dirty = dirty;
        this.limits = limits;
        this.entries = new EntryPlanner(edits, merges, positions);
        this.typed = new TypedTokens(edits);
        this.out = new YamlOutput(lines, lines.firstBreak());
    }

    /** Whether an item's text can be copied whole to stand for a node. */
    boolean isClean(int item, int node) {
        return !dirty.has(item) && !tree.hasLinks(item) && content.nodeOf(item) == node;
    }

    /** Whether a collection that might be in brackets is a block: for what is typed or moved into it, or as it was empty. */
    boolean needsBlock(int node, ValueSlot slot) {
        if (slot.inFlow() || entries.isEmpty(node)) {
            return false;
        }
        return wasEmpty(node)
                || (content.itemOf(node) == YamlTree.NONE && dirty.holdsTypedLines(node))
                || entries.arrivingAt(node).anyMatch(entry -> {
                    EntryPositions.Block own = positions.linesOf(entry);
                    return COMMENT.matcher(lines.slice(own.top(), own.bottom())).find()
                            || (edits.firstEdge(node) == edits.endEdge(node)
                                    && tree.kind(outline.parent(entry)).isBlock());
                });
    }

    /** An empty collection has no other spelling, so its brackets are no choice unless they span lines. */
    private boolean wasEmpty(int node) {
        int item = content.itemOf(node);
        return item != YamlTree.NONE
                && tree.kind(item).isFlow()
                && tree.next(item) == item + 1
                && !lines.hasBreak(tree.contentStart(item), tree.end(item));
    }

    /** The old value whose style a node takes: its own or its original's, or else the slot's model, if of its shape. */
    int styleOf(int node, ValueSlot slot) {
        for (int item : new int[] {content.itemOf(node), slot.model()}) {
            if (item != YamlTree.NONE && tree.kind(tree.resolve(item)).shape() == edits.shape(node)) {
                return tree.resolve(item);
            }
        }
        return YamlTree.NONE;
    }
}
