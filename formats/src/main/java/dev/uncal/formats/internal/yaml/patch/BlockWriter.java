package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlComments;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import io.vavr.collection.Traversable;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;

/** Writes the entries of a block collection. Each takes its own comments along; blank lines and loose comments stay put. */
final class BlockWriter {
    private final WriteAttempt work;
    private final YamlTree tree;
    private final EntryPositions positions;
    private final YamlOutput out;
    private final EntryWriter entries;

    BlockWriter(WriteAttempt work, EntryWriter entries) {
        this.work = work;
        this.tree = work.tree;
        this.positions = work.positions;
        this.out = work.out;
        this.entries = entries;
    }

    /** @param written up to where the old text before the first entry has been dealt with */
    void write(int node, ValueSlot slot, int column, int written) {
        int item = work.entries.collectionOf(node);
        boolean isOld = item != YamlTree.NONE && tree.kind(item).isBlock();
        List<EntryPositions.Block> old = isOld ? blocks(item) : List.of();
        int shift = isOld ? column - work.outline.column(item) : 0;
        List<EntryPlanner.Entry> planned = work.entries.of(node, work.styleOf(node, slot));
        boolean keepsSpacing = isReordering(item, old, planned);
        List<Runnable> steps = new ArrayList<>();
        IntSet uncommented = uncommentedIn(node);
        int gaps = 0;
        for (int index = 0; index <= planned.size(); index++) {
            int place = index == planned.size() || keepsSpacing
                    ? index
                    : planned.get(index).place() + (takesCommentOfNext(planned.get(index), old) ? 1 : 0);
            for (; gaps < old.size() && (gaps <= place || index == planned.size()); gaps++) {
                EntryPositions.Block block = old.get(gaps);
                steps.add(() -> out.copy(Math.max(block.gap(), written), gapEnd(block, uncommented), shift));
            }
            if (index < planned.size()) {
                EntryPlanner.Entry entry = planned.get(index);
                steps.add(() -> write(entry, slot.inBlock(entry.role(), column, modelOf(entry))));
            }
        }
        out.then(steps);
    }

    /** Where the entries start that were deleted with all the comments above them. */
    private IntSet uncommentedIn(int node) {
        return new IntOpenHashSet(work.edits
                .deletedAt(node)
                .intStream()
                .filter(edge -> work.edits.delta().textOf(edge).commentsAbove().isDefined())
                .map(edge -> work.outline.entryStart(work.content.itemOfEdge(edge)))
                .toArray());
    }

    /** Of the lines before an entry that took its loose comments along, the blank ones above those comments stay. */
    private int gapEnd(EntryPositions.Block block, IntSet uncommented) {
        if (!uncommented.contains(block.start())) {
            return block.top();
        }
        IntList header = new YamlComments(work.outline).header();
        int from = header.isEmpty()
                ? block.gap()
                : Math.max(block.gap(), work.lines.lineEnd(header.getInt(header.size() - 1)));
        for (int at = Math.max(0, from); at < block.top(); at++) {
            if (work.lines.at(at) == '#') {
                return work.lines.breakBefore(at);
            }
        }
        return block.top();
    }

    /** An entry that was typed between a comment and its item stands below the blank lines above that comment. */
    private boolean takesCommentOfNext(EntryPlanner.Entry entry, List<EntryPositions.Block> old) {
        if (entry.item() != YamlTree.NONE || entry.place() + 1 >= old.size()) {
            return false;
        }
        EntryPositions.Block next = old.get(entry.place() + 1);
        return entry.text()
                .commentsAbove()
                .flatMap(Traversable::headOption)
                .exists(comment -> work.lines
                        .slice(next.gap(), next.start())
                        .strip()
                        .lines()
                        .limit(1)
                        .anyMatch(line -> line.strip().equals("#" + comment)));
    }

    /** One value in brackets among blocks sets no style for another key. Two in a row do. */
    private int modelOf(EntryPlanner.Entry entry) {
        int model = entry.model();
        if (!entry.isMember()
                || model == YamlTree.NONE
                || !tree.kind(model).isFlow()
                || tree.kind(work.outline.parent(model)) != ItemKind.BLOCK_MAP) {
            return model;
        }
        int key = work.outline.entryOf(model);
        int before = work.outline.previous(key);
        boolean isStyle = work.content.labelOf(key).equals(entry.label())
                || (before != YamlTree.NONE && tree.kind(before).isFlow());
        return isStyle ? model : YamlTree.NONE;
    }

    /** Writes the comments that belong to no entry of a collection whose entries are gone. */
    void writeLooseComments(int collection, int written, int shift) {
        IntSet uncommented = uncommentedIn(work.content.nodeOf(collection));
        for (EntryPositions.Block block : blocks(collection)) {
            int gap = Math.max(block.gap(), written);
            if (work.lines.hasComment(gap, gapEnd(block, uncommented))) {
                out.copy(gap, gapEnd(block, uncommented), shift);
            }
        }
    }

    private void write(EntryPlanner.Entry entry, ValueSlot slot) {
        int item = entry.item();
        if (item == YamlTree.NONE || !tree.kind(work.outline.parent(item)).isBlock()) {
            String remark = item == YamlTree.NONE ? "" : writeCommentsFromBrackets(item, slot.indent());
            out.newLine(slot.indent());
            entries.write(entry, (entry.isMember() ? slot : slot.padded(paddingOf(entry.model()))).remarked(remark));
            return;
        }
        EntryPositions.Block block = positions.block(item);
        int shift = slot.indent() - work.outline.column(work.outline.parent(item));
        if (block.top() == block.start()) {
            out.newLine(slot.indent());
        }
        out.copy(block.top(), block.start(), shift);
        int value = work.outline.valueOf(item);
        boolean keepsRole = entry.isMember() == (value != item);
        Runnable body = keepsRole
                ? () -> entries.rewrite(entry, block.start(), slot, shift)
                : () -> entries.write(entry, slot.remarked(positions.remark(value, work.outline.indicatorEnd(item))));
        out.then(List.of(body, () -> out.copy(positions.bottom(value), block.bottom(), shift)));
    }

    /** Writes the comments above an entry that stood in brackets, and gives the one behind it. */
    private String writeCommentsFromBrackets(int item, int column) {
        EntryPositions.Block own = positions.linesOf(item);
        work.lines
                .slice(own.top(), own.start())
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(comment -> {
                    out.newLine(column);
                    out.append(comment.strip());
                });
        return work.lines
                .slice(tree.end(work.outline.valueOf(item)), own.bottom())
                .replaceFirst("^[ \t]*,", "");
    }

    /** Entries that only change places leave the blank lines between them as they are. */
    private boolean isReordering(int item, List<EntryPositions.Block> old, List<EntryPlanner.Entry> planned) {
        return old.size() == planned.size()
                && planned.stream()
                        .allMatch(entry -> entry.item() != YamlTree.NONE && work.outline.parent(entry.item()) == item)
                && old.stream().skip(1).noneMatch(block -> work.lines.hasComment(block.gap(), block.top()));
    }

    private List<EntryPositions.Block> blocks(int collection) {
        return tree.children(collection).intStream().mapToObj(positions::block).toList();
    }

    /** The blanks after the dash of a model element. */
    private String paddingOf(int model) {
        if (model == YamlTree.NONE || tree.kind(work.outline.parent(model)) != ItemKind.BLOCK_SEQUENCE) {
            return " ";
        }
        int start = tree.start(model);
        return work.lines.startsLine(start) ? " " : " ".repeat(Math.max(1, start - work.lines.skipBlanksBack(start)));
    }
}
