package dev.uncal.formats.internal.yaml;

import java.util.ArrayList;
import java.util.List;

/** Writes the entries of a block collection. Each takes its own comments along; blank lines and loose comments stay put. */
final class BlockWriter {
    private final Rewrite work;
    private final Outline outline;
    private final Geometry geometry;
    private final Output out;
    private final EntryWriter entries;

    BlockWriter(Rewrite work, EntryWriter entries) {
        this.work = work;
        this.outline = work.outline;
        this.geometry = work.geometry;
        this.out = work.out;
        this.entries = entries;
    }

    /** @param written up to where the old text before the first entry has been dealt with */
    void write(int node, Slot slot, int column, int written) {
        int item = work.entries.collectionOf(node);
        boolean isOld = item != Outline.NONE && outline.kind(item).isBlock();
        List<Geometry.Block> old = isOld ? blocks(item) : List.of();
        int shift = isOld ? column - geometry.column(item) : 0;
        List<Entries.Entry> planned = work.entries.of(node, work.styleOf(node, slot));
        boolean keepsSpacing = isReordering(item, old, planned);
        List<Runnable> steps = new ArrayList<>();
        int gaps = 0;
        for (int index = 0; index <= planned.size(); index++) {
            int place = index == planned.size() || keepsSpacing
                    ? index
                    : planned.get(index).place();
            for (; gaps < old.size() && (gaps <= place || index == planned.size()); gaps++) {
                Geometry.Block block = old.get(gaps);
                steps.add(() -> out.copy(Math.max(block.gap(), written), block.top(), shift));
            }
            if (index < planned.size()) {
                Entries.Entry entry = planned.get(index);
                steps.add(() -> write(entry, slot.inBlock(entry.role(), column, entry.model())));
            }
        }
        out.then(steps);
    }

    /** Writes the comments that belong to no entry of a collection whose entries are gone. */
    void writeLooseComments(int collection, int written, int shift) {
        for (Geometry.Block block : blocks(collection)) {
            int gap = Math.max(block.gap(), written);
            if (work.lines.hasComment(gap, block.top())) {
                out.copy(gap, block.top(), shift);
            }
        }
    }

    private void write(Entries.Entry entry, Slot slot) {
        int item = entry.item();
        if (item == Outline.NONE || !outline.kind(geometry.parent(item)).isBlock()) {
            String remark = item == Outline.NONE ? "" : writeCommentsFromBrackets(item, slot.indent());
            out.newLine(slot.indent());
            entries.write(entry, (entry.isMember() ? slot : slot.padded(paddingOf(entry.model()))).remarked(remark));
            return;
        }
        Geometry.Block block = geometry.block(item);
        int shift = slot.indent() - geometry.column(geometry.parent(item));
        if (block.top() == block.start()) {
            out.newLine(slot.indent());
        }
        out.copy(block.top(), block.start(), shift);
        int value = geometry.valueOf(item);
        boolean keepsRole = entry.isMember() == (value != item);
        Runnable body = keepsRole
                ? () -> entries.rewrite(entry, block.start(), slot, shift)
                : () -> entries.write(
                        entry, slot.remarked(geometry.remark(value, geometry.indicatorEnd(item, block.start()))));
        out.then(List.of(body, () -> out.copy(geometry.bottom(value), block.bottom(), shift)));
    }

    /** Writes the comments above an entry that stood in brackets, and gives the one behind it. */
    private String writeCommentsFromBrackets(int item, int column) {
        Geometry.Block own = geometry.linesOf(item);
        work.lines
                .slice(own.top(), own.start())
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(comment -> {
                    out.newLine(column);
                    out.append(comment.strip());
                });
        return work.lines
                .slice(outline.end(geometry.valueOf(item)), own.bottom())
                .replaceFirst("^[ \t]*,", "");
    }

    /** Entries that only change places leave the blank lines between them as they are. */
    private boolean isReordering(int item, List<Geometry.Block> old, List<Entries.Entry> planned) {
        return old.size() == planned.size()
                && planned.stream()
                        .allMatch(entry -> entry.item() != Outline.NONE && geometry.parent(entry.item()) == item)
                && old.stream().skip(1).noneMatch(block -> work.lines.hasComment(block.gap(), block.top()));
    }

    private List<Geometry.Block> blocks(int collection) {
        return outline.children(collection)
                .intStream()
                .mapToObj(geometry::block)
                .toList();
    }

    /** The blanks after the dash of a model element. */
    private String paddingOf(int model) {
        if (model == Outline.NONE || outline.kind(geometry.parent(model)) != Kind.BLOCK_SEQUENCE) {
            return " ";
        }
        int start = outline.start(model);
        return work.lines.startsLine(start) ? " " : " ".repeat(Math.max(1, start - work.lines.skipBlanksBack(start)));
    }
}
