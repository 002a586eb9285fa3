package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;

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

    private final YamlTree tree;
    private final YamlLines lines;
    private final int[] parents;
    private final int[] previousEnds;
    private int mapStep = YamlTree.NONE;
    private int sequenceStep = YamlTree.NONE;

    public EntryPositions(YamlTree tree) {
        this.tree = tree;
        this.lines = new YamlLines(tree.source().text());
        this.parents = new int[tree.size()];
        this.previousEnds = new int[tree.size()];
        parents[YamlTree.STREAM] = YamlTree.NONE;
        for (int item = 0; item < tree.size(); item++) {
            int previousEnd = YamlTree.NONE;
            for (int child = item + 1; child < tree.next(item); child = tree.next(child)) {
                parents[child] = item;
                previousEnds[child] = previousEnd;
                previousEnd = tree.end(child);
            }
            if (mapStep == YamlTree.NONE && tree.kind(item) == ItemKind.BLOCK_MAP) {
                mapStep = stepOf(item);
            } else if (sequenceStep == YamlTree.NONE && tree.kind(item) == ItemKind.BLOCK_SEQUENCE) {
                sequenceStep = stepOf(item);
            }
        }
    }

    int parent(int item) {
        return parents[item];
    }

    /** The value of an entry, which goes by its key or is an element. */
    int valueOf(int entry) {
        return tree.kind(parents[entry]).isMap() ? entry + 1 : entry;
    }

    /** The column of a block collection's keys or dashes. */
    int column(int collection) {
        return lines.column(tree.contentStart(collection));
    }

    /** The column of the block collection around an item, or -1. */
    int indentAround(int item) {
        int around = parents[item];
        while (around != YamlTree.NONE && !tree.kind(around).isBlock()) {
            around = parents[around];
        }
        return around == YamlTree.NONE ? -1 : column(around);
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
        int collection = parents[entry];
        int column = column(collection);
        boolean isFirst = previousEnds[entry] == YamlTree.NONE;
        int start = isFirst ? tree.contentStart(collection) : lines.skipTrivia(previousEnds[entry]);
        int bottom = lines.commentsBelow(tree.end(valueOf(entry)), column);
        if (!lines.startsLine(start)) {
            return new Block(start, start, start, bottom);
        }
        int gap = isFirst ? headEnd(collection) : lines.commentsBelow(previousEnds[entry], column);
        return new Block(gap, lines.commentsAbove(lines.breakBefore(start), gap), start, bottom);
    }

    /** The same for an entry of any collection. In brackets it ends with the comment behind it, or else with its comma. */
    Block linesOf(int entry) {
        if (tree.kind(parents[entry]).isBlock()) {
            return block(entry);
        }
        int start = tree.start(entry);
        int limit = Math.max(previousEnds[entry], tree.contentStart(parents[entry]));
        int top = lines.startsLine(start) ? lines.commentsAbove(lines.breakBefore(start), limit) : start;
        int end = tree.end(valueOf(entry));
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
        return tree.kind(item).isBlock() ? lines.commentsBelow(end, column(item)) : lines.lineEnd(end);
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

    /** The end of an entry's colon or dash; of its key, if it has no colon. */
    int indicatorEnd(int entry, int start) {
        if (valueOf(entry) == entry) {
            return tree.kind(parents[entry]).isFlow() ? start : start + 1;
        }
        return hasColon(entry) ? lines.skipTrivia(tree.end(entry)) + 1 : tree.end(entry);
    }

    boolean hasColon(int key) {
        return tree.start(key + 1) > tree.end(key);
    }

    private int stepOf(int collection) {
        int parent = parents[collection];
        return tree.kind(parent) == ItemKind.BLOCK_MAP ? column(collection) - column(parent) : YamlTree.NONE;
    }
}
