package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.TreeEdge;
import dev.uncal.formats.internal.yaml.graph.YamlGraph;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;

/** The items that cannot be copied whole, and how careful the spelling of each scalar has to be. */
final class DirtyItems {
    /** What a block scalar means depends on the lines after it, so one that reads back wrong is spelled more plainly. */
    enum Care {
        /** As much as possible of the old text. */
        KEEP_TEXT,
        /** The old style, laid out anew. */
        KEEP_STYLE,
        /** Double quotes, which hold anything anywhere. */
        QUOTE
    }

    private final EditedTree<YamlGraph> edits;
    private final EntryPositions positions;
    private final BitSet items = new BitSet();
    private final IntSet aroundTypedLines = new IntOpenHashSet();
    private final Int2ObjectMap<Care> cares = new Int2ObjectOpenHashMap<>();

    DirtyItems(EditedTree<YamlGraph> edits, EntryPositions positions) {
        this.edits = edits;
        this.positions = positions;
        edits.original().tree().heirs().forEach(this::markItem);
        for (int node : edits.delta().touched()) {
            mark(node);
            edits.changedLinks(node).stream().filter(TreeEdge::isNew).forEach(link -> mark(link.target()));
            if (needsLines(edits.delta().textOfNode(node))
                    || edits.changedLinks(node).stream()
                            .anyMatch(link -> needsLines(edits.delta().textOf(link.edge())))) {
                markTypedLines(node);
            }
        }
    }

    /** Whether a new collection holds a typed comment or a typed scalar of several lines, at any depth. */
    boolean holdsTypedLines(int node) {
        return aroundTypedLines.contains(node);
    }

    private void markTypedLines(int node) {
        IntArrayList work = IntArrayList.of(node);
        while (!work.isEmpty()) {
            int next = work.popInt();
            if (aroundTypedLines.add(next)) {
                edits.delta().insertedInto(next).forEach(insert -> work.add(insert.source()));
            }
        }
    }

    private static boolean needsLines(TypedText text) {
        return text.spelling().exists(spelling -> spelling.text().contains("\n"))
                || text.commentBehind().exists(comment -> !comment.isEmpty())
                || text.commentsAbove().exists(comments -> !comments.isEmpty())
                || text.commentsAtEnd().exists(comments -> !comments.isEmpty());
    }

    boolean has(int item) {
        return items.get(item);
    }

    Care careFor(int scalar) {
        return cares.getOrDefault(scalar, Care.KEEP_TEXT);
    }

    /** Takes more care of the strings among these nodes, and of their originals. Tells whether there was any to take. */
    boolean raiseCare(IntSet misread) {
        IntSet nodes = new IntOpenHashSet(misread);
        for (int node : misread) {
            int item = edits.original().itemOf(node);
            nodes.add(item == YamlTree.NONE ? node : edits.original().nodeOf(item));
        }
        boolean isRaised = false;
        for (int node : nodes) {
            if (edits.anyLabel(node) instanceof Label.Text && careFor(node) != Care.QUOTE) {
                cares.put(node, careFor(node) == Care.KEEP_TEXT ? Care.KEEP_STYLE : Care.QUOTE);
                mark(node);
                isRaised = true;
            }
        }
        return isRaised;
    }

    private void mark(int node) {
        markItem(edits.original().writtenItemOf(node));
    }

    private void markItem(int item) {
        for (int at = item;
                at != YamlTree.NONE && !items.get(at);
                at = positions.outline().parent(at)) {
            items.set(at);
        }
    }
}
