package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.format.layout.ItemComments;
import dev.uncal.lang.format.layout.ListEditor;
import dev.uncal.lang.format.layout.ListStyle;
import dev.uncal.lang.format.layout.ListSyntax;
import dev.uncal.lang.format.layout.Spacing;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.format.layout.TextList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Writes a collection in brackets, keeping the line breaks, the comments and the trailing comma of its old text. */
final class FlowWriter {
    private final WriteAttempt work;
    private final YamlTree tree;
    private final YamlLines lines;
    private final TextLayout layout;
    private final YamlOutput out;
    private final EntryWriter entries;

    FlowWriter(WriteAttempt work, EntryWriter entries) {
        this.work = work;
        this.tree = work.tree;
        this.lines = work.lines;
        this.layout = new TextLayout(
                tree.source(), (text, at) -> text.startsWith("#", at) ? TextLayout.endOfLine(text, at) : at);
        this.out = work.out;
        this.entries = entries;
    }

    /** @param isInPlace whether the node stands where it did, so that a pair needs no braces */
    void write(int node, ValueSlot slot, int shift, boolean isInPlace) {
        int item = work.entries.collectionOf(node);
        ItemKind kind = item == YamlTree.NONE ? ItemKind.EMPTY : tree.kind(item);
        int style = work.styleOf(node, slot);
        List<EntryPlanner.Entry> planned = work.entries.of(node, style);
        if (kind == ItemKind.PAIR && isInPlace) {
            entries.rewrite(planned.get(0), tree.start(item), slotOf(planned.get(0), slot), shift);
        } else if (kind == ItemKind.FLOW_MAP || kind == ItemKind.FLOW_SEQUENCE) {
            writeEdited(item, planned, slot, shift);
        } else {
            writeOnOneLine(planned, slot, work.edits.shape(node) == NodeShape.MAP, style);
        }
    }

    private void writeOnOneLine(List<EntryPlanner.Entry> planned, ValueSlot slot, boolean isMap, int style) {
        boolean isRoomy = !planned.isEmpty()
                && style != YamlTree.NONE
                && tree.kind(style).isFlow()
                && tree.contentStart(style) + 2 == tree.start(Math.min(style + 1, tree.size() - 1))
                && lines.at(tree.contentStart(style) + 1) == ' ';
        String room = isRoomy ? " " : "";
        out.append((isMap ? "{" : "[") + room);
        List<Runnable> steps = new ArrayList<>();
        for (EntryPlanner.Entry entry : planned) {
            String separator = steps.isEmpty() ? "" : ", ";
            steps.add(() -> {
                out.append(separator);
                entries.write(entry, slotOf(entry, slot));
            });
        }
        steps.add(() -> out.append(room + (isMap ? "}" : "]")));
        out.then(steps);
    }

    private static ValueSlot slotOf(EntryPlanner.Entry entry, ValueSlot around) {
        return around.inBrackets(entry.role(), entry.model());
    }

    /** Writes a collection that was in brackets before. */
    private void writeEdited(int item, List<EntryPlanner.Entry> planned, ValueSlot slot, int shift) {
        IntList children = tree.children(item);
        int[] ends = children.intStream()
                .map(child -> tree.end(work.outline.valueOf(child)))
                .toArray();
        int open = tree.contentStart(item) + 1;
        int close = tree.end(item) - 1;
        IntUnaryOperator starts = index -> startAfter(index == 0 ? open : ends[index - 1]);
        TextList list = new TextList(
                layout, ListSyntax.COMMAS, new TextList.Items(open, close, ends.length, starts, index -> ends[index]));
        // A line inside brackets must be indented past the block around them.
        String indent = " ".repeat(Math.max(0, Math.max(0, slot.indent()) + 2 - shift));
        ListStyle style = list.style(indent, Spacing.SPACE, indent);
        boolean isBlank = ends.length == 0 && !lines.hasComment(open, close);
        ListEditor editor =
                new ListEditor(list, isBlank ? ListStyle.oneLine(indent, Spacing.SPACE, style.newLine()) : style);
        List<Runnable> writes = new ArrayList<>();
        int passed = 0;
        for (EntryPlanner.Entry entry : planned) {
            int index = Collections.binarySearch(children, entry.item());
            boolean stays = index >= passed && index == entry.place();
            int position = stays ? index : positionOf(entry, writes.isEmpty(), passed, ends.length);
            editor.remove(passed, position);
            if (!stays) {
                editor.insert(position, "", index < 0 ? ItemComments.NONE : list.commentsOf(index));
            }
            passed = stays ? position + 1 : position;
            writes.add(
                    index < 0
                            ? () -> entries.write(entry, slotOf(entry, slot))
                            : () -> entries.rewrite(entry, starts.applyAsInt(index), slotOf(entry, slot), shift));
        }
        editor.remove(passed, ends.length);
        IntFunction<String> joints = editor.joints();
        List<Runnable> steps = new ArrayList<>();
        for (int index = 0; index < writes.size(); index++) {
            String joint = joints.apply(index);
            steps.add(() -> out.verbatim(joint, shift));
            steps.add(writes.get(index));
        }
        steps.add(() -> out.verbatim(joints.apply(writes.size()) + lines.at(close), shift));
        out.copy(open - 1, open, shift);
        out.then(steps);
    }

    /** How many old entries stand before one that arrives. The place of a first one does not tell. */
    private static int positionOf(EntryPlanner.Entry entry, boolean isFirst, int passed, int size) {
        return isFirst || (passed == 0 && entry.place() == 0) ? 0 : Math.max(passed, Math.min(size, entry.place() + 1));
    }

    /** The start of the entry behind a bracket or another entry. */
    private int startAfter(int offset) {
        int next = lines.skipTrivia(offset);
        return lines.at(next) == ',' ? lines.skipTrivia(next + 1) : next;
    }
}
