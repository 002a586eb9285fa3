package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlComments;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlOutline;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import it.unimi.dsi.fastutil.ints.IntList;

/** Where the entries of a text's collections stand, and how the text indents. */
public final class EntryPositions {
    private static final int USUAL_STEP = 2;

    /**
     * The lines of an entry of a block collection. The offsets other than {@code start} are those of line breaks.
     *
     * @param gap where the blank lines and loose comments before it begin; those belong to the collection
     * @param top where the comments directly above it begin; {@code start} if it follows a dash
     * @param start its key or its dash
     * @param bottom the end of its last line
     */
    record Block(int gap, int top, int start, int bottom) {}

    private final YamlOutline outline;
    private final YamlTree tree;
    private final YamlLines lines;
    private int mapStep = YamlTree.NONE;
    private int sequenceStep = YamlTree.NONE;

    public EntryPositions(YamlTree tree) {
        this.outline = new YamlOutline(tree);
        this.tree = tree;
        this.lines = outline.lines();
        for (int item = 0; item < tree.size() && Math.min(mapStep, sequenceStep) == YamlTree.NONE; item++) {
            if (mapStep == YamlTree.NONE && tree.kind(item) == ItemKind.BLOCK_MAP) {
                mapStep = stepOf(item);
            } else if (sequenceStep == YamlTree.NONE && tree.kind(item) == ItemKind.BLOCK_SEQUENCE) {
                sequenceStep = stepOf(item);
            }
        }
    }

    YamlOutline outline() {
        return outline;
    }

    /** Where the comments directly above the first document or its first entry begin, less the file's header. */
    int belowHeader(int start) {
        IntList header = new YamlComments(outline).header();
        int top = lines.commentsAbove(lines.breakBefore(start), YamlLines.BEFORE_TEXT);
        return header.isEmpty()
                ? top
                : Math.min(lines.breakBefore(start), Math.max(top, lines.lineEnd(header.getInt(header.size() - 1))));
    }

    /** How far a block collection goes in under its key: as a model does, or else as the file's first of its kind. */
    int step(boolean isSequence, int model) {
        int step = model != YamlTree.NONE && tree.kind(model).isBlock() ? stepOf(model) : YamlTree.NONE;
        if (step == YamlTree.NONE && isSequence) {
            step = sequenceStep;
        }
        if (step == YamlTree.NONE) {
            step = mapStep;
        }
        return step == YamlTree.NONE ? USUAL_STEP : step;
    }

    Block block(int entry) {
        int collection = outline.parent(entry);
        int column = outline.column(collection);
        boolean isFirst = outline.previous(entry) == YamlTree.NONE;
        int start = outline.entryStart(entry);
        int bottom = lines.commentsBelow(tree.end(outline.valueOf(entry)), column);
        if (!lines.startsLine(start)) {
            return new Block(start, start, start, bottom);
        }
        int gap = isFirst ? headEnd(collection) : lines.commentsBelow(previousEnd(entry), column);
        int top = isFirst && collection == YamlTree.STREAM + 1
                ? belowHeader(start)
                : lines.commentsAbove(lines.breakBefore(start), gap);
        return new Block(gap, top, start, bottom);
    }

    /** The same for an entry of any collection. In brackets it ends with the comment behind it, or else with its comma. */
    Block linesOf(int entry) {
        if (tree.kind(outline.parent(entry)).isBlock()) {
            return block(entry);
        }
        int start = tree.start(entry);
        int limit = Math.max(previousEnd(entry), tree.contentStart(outline.parent(entry)));
        int top = lines.startsLine(start) ? lines.commentsAbove(lines.breakBefore(start), limit) : start;
        int end = tree.end(outline.valueOf(entry));
        int next = lines.skipBlanks(end);
        return new Block(top, top, start, lines.commentEnd(lines.at(next) == ',' ? next + 1 : end));
    }

    /** The end of the line that introduces a block collection; its own start if it follows a dash. */
    int headEnd(int collection) {
        int start = tree.contentStart(collection);
        return lines.startsLine(start) ? lines.triviaAbove(lines.breakBefore(start)) : start;
    }

    /** Where the lines of a value outside brackets end. */
    int bottom(int item) {
        int end = tree.end(item);
        return tree.kind(item).isBlock() ? lines.commentsBelow(end, outline.column(item)) : lines.lineEnd(end);
    }

    /** The comment on the line that a value ends on, or that introduces its lines, with the blanks before it. */
    String remark(int item, int indicatorEnd) {
        int from = tree.end(item);
        if (tree.kind(item).isBlockScalar()) {
            from = lines.propertyEnd(tree.contentStart(item), false);
        } else if (tree.kind(item).isBlock()) {
            from = tree.start(item) == tree.contentStart(item) ? indicatorEnd : tree.propertiesEnd(item);
        }
        return lines.slice(from, lines.commentEnd(from));
    }

    private int previousEnd(int entry) {
        return outline.previous(entry) == YamlTree.NONE ? YamlTree.NONE : tree.end(outline.previous(entry));
    }

    private int stepOf(int collection) {
        int parent = outline.parent(collection);
        return tree.kind(parent) == ItemKind.BLOCK_MAP
                ? outline.column(collection) - outline.column(parent)
                : YamlTree.NONE;
    }
}
