package dev.uncal.formats.internal.yaml;

import java.util.List;

/** Writes a value into its slot: over the text that was there, or anew. */
final class ValueWriter {
    private final Rewrite work;
    private final Outline outline;
    private final Lines lines;
    private final Output out;
    private final ScalarWriter scalars;
    private final BlockWriter blocks;
    private final FlowWriter flows;

    ValueWriter(Rewrite work) {
        this.work = work;
        this.outline = work.outline;
        this.lines = work.lines;
        this.out = work.out;
        this.scalars = new ScalarWriter(work);
        EntryWriter entries = new EntryWriter(work, this);
        this.blocks = new BlockWriter(work, entries);
        this.flows = new FlowWriter(work, entries);
    }

    /**
     * Writes a node where an item stood, from the end of the indicator before the item to the end of its lines, or inside
     * brackets to its own end.
     */
    void rewrite(int from, int item, int node, Slot slot, int shift) {
        int to = slot.inFlow() ? outline.end(item) : work.geometry.bottom(item);
        if (work.isClean(item, node) || isSameAlias(item, node)) {
            out.copy(from, to, shift);
        } else if (!keepsForm(item, node) || (outline.kind(item).isFlow() && work.needsBlock(node, slot))) {
            replace(from, item, node, slot, shift);
        } else if (outline.kind(item).isBlock()) {
            work.anchors.define(node);
            int headEnd = Math.max(from, work.geometry.headEnd(item));
            out.copy(from, headEnd, shift);
            if (headEnd == outline.contentStart(item)) {
                out.joinNext();
            }
            blocks.write(node, slot, work.geometry.column(item) + shift, headEnd);
        } else {
            work.anchors.define(node);
            out.copy(from, outline.contentStart(item), shift);
            if (outline.kind(item).isFlow()) {
                out.then(List.of(
                        () -> flows.write(node, slot, shift, true), () -> out.copy(outline.end(item), to, shift)));
            } else {
                scalars.rewrite(node, slot, shift, to);
            }
        }
    }

    /** Writes a node in a place where it did not stand before. */
    void write(int node, Slot slot) {
        String alias = work.anchors.aliasFor(node);
        if (!alias.isEmpty()) {
            begin(slot, "");
            out.append("*" + alias + slot.remark());
            return;
        }
        work.anchors.define(node);
        String anchor = work.anchors.nameOf(node);
        String properties = ((anchor.isEmpty() ? "" : "&" + anchor) + " " + tagOf(node)).strip();
        if (work.draft.shape(node) == Draft.Shape.SCALAR) {
            begin(slot, properties);
            scalars.write(node, slot);
            return;
        }
        work.limits.checkDepth(slot.depth(), outline.firstLine(Outline.STREAM));
        int style = work.styleOf(node, slot);
        if (slot.inFlow() || work.entries.isEmpty(node) || (isFlowModel(style, node) && !work.needsBlock(node, slot))) {
            begin(slot, properties);
            int item = work.entries.collectionOf(node);
            int shift = item == Outline.NONE ? 0 : slot.indent() - work.geometry.indentAround(item);
            out.then(List.of(() -> flows.write(node, slot, shift, false), () -> out.append(slot.remark())));
        } else {
            writeBlock(node, slot, properties, style);
        }
    }

    private void writeBlock(int node, Slot slot, String properties, int style) {
        if (!properties.isEmpty()) {
            begin(slot, "");
            out.append(properties + slot.remark());
        } else if (slot.startsLine() && !slot.remark().isEmpty()) {
            begin(slot, "");
            out.append(slot.remark().strip());
        } else if (slot.role() == Slot.Role.ELEMENT && slot.remark().isEmpty() && !slot.startsLine()) {
            out.append(" ".repeat(slot.padding().length()));
            out.joinNext();
        } else {
            out.append(slot.remark());
        }
        int step = switch (slot.role()) {
            case DOCUMENT -> 1;
            case ELEMENT -> 1 + slot.padding().length();
            case MEMBER -> work.geometry.step(work.draft.shape(node) == Draft.Shape.SEQUENCE, style);
        };
        blocks.write(node, slot, slot.indent() + step, Lines.BEFORE_TEXT);
    }

    private void begin(Slot slot, String properties) {
        if (slot.startsLine()) {
            out.newLine(slot.role() == Slot.Role.DOCUMENT ? 0 : slot.indent() + 2);
        } else {
            out.append(slot.padding());
        }
        out.append(properties.isEmpty() ? "" : properties + " ");
    }

    /** Writes a node in place of an item whose own text is of no use. The comments around it stay. */
    private void replace(int from, int item, int node, Slot slot, int shift) {
        Kind kind = outline.kind(item);
        int start = outline.start(item);
        boolean isBare = start == outline.end(item) || (kind.isBlock() && start == outline.contentStart(item));
        if (slot.inFlow()) {
            out.copy(from, start, shift);
            write(node, isBare ? slot : slot.padded(""));
            return;
        }
        Slot filled = slot.remarked(work.geometry.remark(item, from));
        if (!isBare && lines.hasComment(from, start)) {
            out.copy(from, lines.breakBefore(start), shift);
            filled = filled.padded(Slot.OWN_LINE);
        } else if (start > from && !slot.startsLine() && !lines.hasBreak(from, start)) {
            filled = filled.padded(lines.slice(from, start));
        }
        boolean losesEntries = kind.isBlock()
                && work.content.nodeOf(item) == node
                && (work.entries.collectionOf(node) != item || work.entries.isEmpty(node));
        Slot place = filled;
        out.then(List.of(() -> write(node, place), () -> {
            if (losesEntries) {
                blocks.writeLooseComments(item, from, shift);
            }
        }));
    }

    private boolean isSameAlias(int item, int node) {
        if (work.content.nodeOf(item) != node) {
            return false;
        } else if (outline.kind(item) == Kind.BORROWED) {
            return !work.marks.has(item) && work.anchors.canBorrow(item);
        }
        return outline.kind(item) == Kind.ALIAS
                && work.anchors.aliasFor(node).equals(outline.anchor(outline.resolve(item)));
    }

    /** Whether an item stays what it is, with its anchor and tag, so that only its content changes. */
    private boolean keepsForm(int item, int node) {
        Kind kind = outline.kind(item);
        boolean isSame = work.content.writtenItemOf(node) == item
                && Draft.Shape.of(kind) == work.draft.shape(node)
                && work.anchors.aliasFor(node).isEmpty()
                && work.anchors.nameOf(node).equals(outline.anchor(item))
                && tagOf(node).equals(outline.tag(item));
        return isSame
                && switch (kind) {
                    case BLOCK_MAP, BLOCK_SEQUENCE -> !work.entries.isEmpty(node);
                    case EMPTY -> work.draft.valueOf(node).equals(work.content.labelOf(item));
                    case PAIR ->
                        work.draft.changesAt(node).deleted().isEmpty()
                                && work.draft.links(node).size() == 1
                                && outline.kind(item + 1) != Kind.MERGE;
                    case BORROWED -> false;
                    default -> true;
                };
    }

    private String tagOf(int node) {
        int item = work.content.itemOf(node);
        if (item == Outline.NONE || Draft.Shape.of(outline.kind(item)) != work.draft.shape(node)) {
            return "";
        }
        String tag = outline.tag(item);
        boolean survives = outline.kind(item).isCollection()
                || Tags.survives(tag, work.content.labelOf(item), work.draft.valueOf(node));
        return survives ? tag : "";
    }

    /** Someone else's {@code []} or {@code {}} tells nothing, since an empty collection has no other spelling. */
    private boolean isFlowModel(int style, int node) {
        return style != Outline.NONE
                && outline.kind(style).isFlow()
                && (outline.next(style) > style + 1 || work.content.itemOf(node) == style);
    }
}
