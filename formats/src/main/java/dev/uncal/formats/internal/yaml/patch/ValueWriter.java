package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import java.util.List;

/** Writes a value into its slot: over the text that was there, or anew. */
final class ValueWriter {
    private final WriteAttempt work;
    private final YamlTree tree;
    private final YamlLines lines;
    private final YamlOutput out;
    private final ScalarWriter scalars;
    private final TagWriter tags;
    private final BlockWriter blocks;
    private final FlowWriter flows;

    ValueWriter(WriteAttempt work) {
        this.work = work;
        this.tree = work.tree;
        this.lines = work.lines;
        this.out = work.out;
        this.scalars = new ScalarWriter(work);
        this.tags = new TagWriter(work);
        EntryWriter entries = new EntryWriter(work, this);
        this.blocks = new BlockWriter(work, entries);
        this.flows = new FlowWriter(work, entries);
    }

    /**
     * Writes a node where an item stood, from the end of the indicator before the item to the end of its lines, or inside
     * brackets to its own end.
     */
    void rewrite(int from, int item, int node, ValueSlot slot, int shift) {
        int to = slot.inFlow() ? tree.end(item) : work.positions.bottom(item);
        if (work.isClean(item, node) || isSameAlias(item, node)) {
            out.copy(from, to, shift);
        } else if (!keepsForm(item, node, slot) || (tree.kind(item).isFlow() && work.needsBlock(node, slot))) {
            replace(from, item, node, slot, shift);
        } else if (tree.kind(item).isBlock()) {
            work.anchors.define(node);
            int headEnd = Math.max(from, work.positions.headEnd(item));
            tags.copyHead(from, headEnd, item, work.typed.tagOf(node), shift);
            if (headEnd == tree.contentStart(item)) {
                out.joinNext();
            }
            blocks.write(node, slot, work.outline.column(item) + shift, headEnd);
        } else {
            work.anchors.define(node);
            tags.copyHead(from, tree.contentStart(item), item, work.typed.tagOf(node), shift);
            if (tree.kind(item).isFlow()) {
                out.then(
                        List.of(() -> flows.write(node, slot, shift, true), () -> out.copy(tree.end(item), to, shift)));
            } else {
                scalars.rewrite(node, slot, shift, to);
            }
        }
    }

    /** Writes a node in a place where it did not stand before. */
    void write(int node, ValueSlot slot) {
        String alias = work.anchors.aliasFor(node);
        if (!alias.isEmpty()) {
            begin(slot, "");
            out.append("*" + alias + slot.remark());
            return;
        }
        work.anchors.define(node);
        String anchor = work.anchors.nameOf(node);
        String properties = ((anchor.isEmpty() ? "" : "&" + anchor) + " " + work.typed.tagOf(node)).strip();
        if (work.edits.shape(node) == NodeShape.SCALAR) {
            if (!scalars.isLeftOut(node, slot)) {
                begin(slot, properties);
            } else if (!properties.isEmpty() || slot.inFlow()) {
                begin(slot, "");
                out.append(properties + (slot.inFlow() && !properties.isEmpty() ? " " : ""));
            }
            scalars.write(node, slot);
            return;
        }
        work.limits.checkDepth(slot.depth(), tree.firstLine(YamlTree.STREAM));
        int style = work.styleOf(node, slot);
        if (slot.inFlow() || work.entries.isEmpty(node) || (isFlowModel(style, node) && !work.needsBlock(node, slot))) {
            begin(slot, properties);
            int item = work.entries.collectionOf(node);
            int shift = item == YamlTree.NONE ? 0 : slot.indent() - work.outline.indentAround(item);
            out.then(List.of(() -> flows.write(node, slot, shift, false), () -> out.append(slot.remark())));
        } else {
            writeBlock(node, slot, properties, style);
        }
    }

    private void writeBlock(int node, ValueSlot slot, String properties, int style) {
        if (!properties.isEmpty()) {
            begin(slot, "");
            out.append(properties + slot.remark());
        } else if (slot.startsLine() && !slot.remark().isEmpty()) {
            begin(slot, "");
            out.append(slot.remark().strip());
        } else if (slot.role() == ValueSlot.Role.ELEMENT && slot.remark().isEmpty() && !slot.startsLine()) {
            out.append(" ".repeat(slot.padding().length()));
            out.joinNext();
        } else {
            out.append(slot.remark());
        }
        int step = switch (slot.role()) {
            case DOCUMENT -> 1;
            case ELEMENT -> 1 + slot.padding().length();
            case MEMBER -> work.positions.step(work.edits.shape(node) == NodeShape.ARRAY, style);
        };
        blocks.write(node, slot, slot.indent() + step, YamlLines.BEFORE_TEXT);
    }

    private void begin(ValueSlot slot, String properties) {
        if (slot.startsLine()) {
            out.newLine(slot.role() == ValueSlot.Role.DOCUMENT ? 0 : slot.indent() + 2);
        } else {
            out.append(slot.padding());
        }
        out.append(properties.isEmpty() ? "" : properties + " ");
    }

    /** Writes a node in place of an item whose own text is of no use. The comments around it stay. */
    private void replace(int from, int item, int node, ValueSlot slot, int shift) {
        ItemKind kind = tree.kind(item);
        int start = tree.start(item);
        boolean isBare = start == tree.end(item) || (kind.isBlock() && start == tree.contentStart(item));
        if (slot.inFlow()) {
            out.copy(from, start, shift);
            write(node, isBare ? slot : slot.padded(""));
            return;
        }
        ValueSlot filled = slot.remarked(work.positions.remark(item, from));
        if (!isBare && lines.hasComment(from, start)) {
            out.copy(from, lines.breakBefore(start), shift);
            filled = filled.padded(ValueSlot.OWN_LINE);
        } else if (start > from && !slot.startsLine() && !lines.hasBreak(from, start)) {
            filled = filled.padded(lines.slice(from, start));
        }
        boolean losesEntries = kind.isBlock()
                && work.content.nodeOf(item) == node
                && (work.entries.collectionOf(node) != item || work.entries.isEmpty(node));
        ValueSlot place = filled;
        out.then(List.of(() -> write(node, place), () -> {
            // A view that shows comments has said which of them stay.
            if (losesEntries && work.edits.textOf(node).commentsAtEnd().isEmpty()) {
                blocks.writeLooseComments(item, from, shift);
            }
        }));
    }

    private boolean isSameAlias(int item, int node) {
        if (work.content.nodeOf(item) != node) {
            return false;
        } else if (tree.kind(item) == ItemKind.BORROWED) {
            return !work.dirty.has(item) && work.anchors.canBorrow(item);
        }
        return tree.kind(item) == ItemKind.ALIAS && work.anchors.aliasFor(node).equals(tree.anchor(tree.resolve(item)));
    }

    /** Whether an item stays what it is, with its anchor, so that only its tag and its content change. */
    private boolean keepsForm(int item, int node, ValueSlot slot) {
        ItemKind kind = tree.kind(item);
        boolean isSame = work.content.writtenItemOf(node) == item
                && kind.shape() == work.edits.shape(node)
                && work.anchors.aliasFor(node).isEmpty()
                && work.anchors.nameOf(node).equals(tree.anchor(item))
                && (work.typed.tagOf(node).equals(tree.tag(item)) || tags.hasPlaceOn(item));
        return isSame
                && switch (kind) {
                    case BLOCK_MAP, BLOCK_SEQUENCE -> !work.entries.isEmpty(node);
                    case EMPTY -> scalars.staysEmpty(node, item, slot);
                    case PAIR ->
                        work.edits.deletedAt(node).isEmpty()
                                && work.edits.links(node).size() == 1
                                && tree.kind(item + 1) != ItemKind.MERGE;
                    case BORROWED -> false;
                    default -> kind.isCollection() || !scalars.isLeftOut(node, slot);
                };
    }

    /** Someone else's {@code []} or {@code {}} tells nothing, since an empty collection has no other spelling. */
    private boolean isFlowModel(int style, int node) {
        return style != YamlTree.NONE
                && tree.kind(style).isFlow()
                && (tree.next(style) > style + 1 || work.content.itemOf(node) == style);
    }
}
