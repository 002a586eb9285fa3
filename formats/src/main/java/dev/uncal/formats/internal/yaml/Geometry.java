package dev.uncal.formats.internal.yaml;

/** Where the entries of a text's collections stand, and how the text indents. */
final class Geometry {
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

    private final Outline outline;
    private final Lines lines;
    private final int[] parents;
    private final int[] previousEnds;
    private int mapStep = Outline.NONE;
    private int sequenceStep = Outline.NONE;

    Geometry(Outline outline, Lines lines) {
        this.outline = outline;
        this.lines = lines;
        this.parents = new int[outline.size()];
        this.previousEnds = new int[outline.size()];
        parents[Outline.STREAM] = Outline.NONE;
        for (int item = 0; item < outline.size(); item++) {
            int previousEnd = Outline.NONE;
            for (int child = item + 1; child < outline.next(item); child = outline.next(child)) {
                parents[child] = item;
                previousEnds[child] = previousEnd;
                previousEnd = outline.end(child);
            }
            if (mapStep == Outline.NONE && outline.kind(item) == Kind.BLOCK_MAP) {
                mapStep = stepOf(item);
            } else if (sequenceStep == Outline.NONE && outline.kind(item) == Kind.BLOCK_SEQUENCE) {
                sequenceStep = stepOf(item);
            }
        }
    }

    int parent(int item) {
        return parents[item];
    }

    /** The value of an entry, which goes by its key or is an element. */
    int valueOf(int entry) {
        return outline.kind(parents[entry]).isMap() ? entry + 1 : entry;
    }

    /** The column of a block collection's keys or dashes. */
    int column(int collection) {
        return lines.column(outline.contentStart(collection));
    }

    /** The column of the block collection around an item, or -1. */
    int indentAround(int item) {
        int around = parents[item];
        while (around != Outline.NONE && !outline.kind(around).isBlock()) {
            around = parents[around];
        }
        return around == Outline.NONE ? -1 : column(around);
    }

    /** How far a block collection goes in under its key: as a model does, or else as the file's first of its kind. */
    int step(boolean isSequence, int model) {
        int step = model != Outline.NONE && outline.kind(model).isBlock() ? stepOf(model) : Outline.NONE;
        if (step == Outline.NONE && isSequence) {
            step = sequenceStep;
        }
        if (step == Outline.NONE) {
            step = mapStep;
        }
        return step == Outline.NONE ? USUAL_STEP : step;
    }

    Block block(int entry) {
        int collection = parents[entry];
        int column = column(collection);
        boolean isFirst = previousEnds[entry] == Outline.NONE;
        int start = isFirst ? outline.contentStart(collection) : lines.skipTrivia(previousEnds[entry]);
        int bottom = lines.commentsBelow(outline.end(valueOf(entry)), column);
        if (!lines.startsLine(start)) {
            return new Block(start, start, start, bottom);
        }
        int gap = isFirst ? headEnd(collection) : lines.commentsBelow(previousEnds[entry], column);
        return new Block(gap, lines.commentsAbove(lines.breakBefore(start), gap), start, bottom);
    }

    /** The same for an entry of any collection. In brackets it ends with the comment behind it, or else with its comma. */
    Block linesOf(int entry) {
        if (outline.kind(parents[entry]).isBlock()) {
            return block(entry);
        }
        int start = outline.start(entry);
        int limit = Math.max(previousEnds[entry], outline.contentStart(parents[entry]));
        int top = lines.startsLine(start) ? lines.commentsAbove(lines.breakBefore(start), limit) : start;
        int end = outline.end(valueOf(entry));
        int next = lines.skipBlanks(end);
        return new Block(top, top, start, lines.commentEnd(lines.at(next) == ',' ? next + 1 : end));
    }

    /** The end of the line that introduces a block collection; its own start if it follows a dash. */
    int headEnd(int collection) {
        int start = outline.contentStart(collection);
        return lines.startsLine(start) ? lines.triviaAbove(lines.breakBefore(start)) : start;
    }

    /** Where the lines of a value outside brackets end. */
    int bottom(int item) {
        int end = outline.end(item);
        return outline.kind(item).isBlock() ? lines.commentsBelow(end, column(item)) : lines.lineEnd(end);
    }

    /** The comment on the line that a value ends on, or that introduces its lines, with the blanks before it. */
    String remark(int item, int indicatorEnd) {
        int from = outline.end(item);
        if (outline.kind(item).isBlockScalar()) {
            from = lines.propertyEnd(outline.contentStart(item), false);
        } else if (outline.kind(item).isBlock()) {
            from = outline.start(item) == outline.contentStart(item) ? indicatorEnd : outline.propertiesEnd(item);
        }
        return lines.slice(from, lines.commentEnd(from));
    }

    /** The end of an entry's colon or dash; of its key, if it has no colon. */
    int indicatorEnd(int entry, int start) {
        if (valueOf(entry) == entry) {
            return outline.kind(parents[entry]).isFlow() ? start : start + 1;
        }
        return hasColon(entry) ? lines.skipTrivia(outline.end(entry)) + 1 : outline.end(entry);
    }

    boolean hasColon(int key) {
        return outline.start(key + 1) > outline.end(key);
    }

    private int stepOf(int collection) {
        int parent = parents[collection];
        return outline.kind(parent) == Kind.BLOCK_MAP ? column(collection) - column(parent) : Outline.NONE;
    }
}
