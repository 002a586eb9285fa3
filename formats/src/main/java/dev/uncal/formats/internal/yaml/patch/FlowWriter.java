package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Writes a collection in brackets, keeping the line breaks, the comments and the trailing comma of its old text. */
final class FlowWriter {
    /**
     * An old entry.
     *
     * @param lead where the blanks and comment lines before it begin
     * @param pastComma the end of its comma, or {@code end} if it has none
     * @param tail the end of the comment after that, or {@code pastComma}
     */
    private record Place(int lead, int start, int end, int pastComma, int tail) {}

    private final WriteAttempt work;
    private final YamlTree tree;
    private final YamlLines lines;
    private final YamlOutput out;
    private final EntryWriter entries;

    FlowWriter(WriteAttempt work, EntryWriter entries) {
        this.work = work;
        this.tree = work.tree;
        this.lines = work.lines;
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
            new Edited(item, planned, slot, shift).write();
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

    /** A collection that was in brackets before. */
    private final class Edited {
        private final int item;
        private final List<EntryPlanner.Entry> planned;
        private final ValueSlot slot;
        private final int shift;
        private final IntList children;
        private final List<Place> places = new ArrayList<>();
        private final BitSet kept = new BitSet();
        private final int headEnd;
        private final int closing;
        private int passed;

        Edited(int item, List<EntryPlanner.Entry> planned, ValueSlot slot, int shift) {
            this.item = item;
            this.planned = planned;
            this.slot = slot;
            this.shift = shift;
            this.children = tree.children(item);
            this.headEnd = lines.commentEnd(tree.contentStart(item) + 1);
            int at = headEnd;
            for (int child : children) {
                int end = tree.end(work.positions.valueOf(child));
                int next = lines.skipTrivia(end);
                int pastComma = lines.at(next) == ',' ? next + 1 : end;
                places.add(new Place(at, lines.skipTrivia(at), end, pastComma, lines.commentEnd(pastComma)));
                at = lines.commentEnd(pastComma);
            }
            this.closing = at;
            planned.stream().mapToInt(this::indexOf).filter(index -> index >= 0).forEach(kept::set);
        }

        void write() {
            copyLine(tree.contentStart(item), headEnd, headEnd > tree.contentStart(item) + 1);
            List<Runnable> steps = new ArrayList<>();
            for (int position = 0; position < planned.size(); position++) {
                EntryPlanner.Entry entry = planned.get(position);
                boolean isFirst = position == 0;
                boolean hasComma = position + 1 < planned.size() || hasTrailingComma();
                steps.add(() -> begin(entry, isFirst));
                steps.add(() -> end(indexOf(entry), hasComma));
            }
            steps.add(this::close);
            out.then(steps);
        }

        private void begin(EntryPlanner.Entry entry, boolean isFirst) {
            int index = indexOf(entry);
            int lastBroken = pass(entry.place());
            if (index < 0) {
                separate(isFirst ? 0 : entry.place(), isFirst);
                entries.write(entry, slotOf(entry, slot));
                return;
            }
            Place place = places.get(index);
            if (lines.hasComment(place.lead(), place.start())
                    || (isFirst == (index == 0) && lastBroken == YamlTree.NONE)) {
                out.copy(place.lead(), place.start(), shift);
            } else if (isFirst) {
                separate(0, true);
            } else if (lastBroken == YamlTree.NONE) {
                separate(entry.place(), false);
            } else {
                separate(isBroken(index) ? index : lastBroken, false);
            }
            entries.rewrite(entry, place.start(), slotOf(entry, slot), shift);
        }

        /** Keeps the loose comments above the deleted entries up to an index. Gives the last one that began a line. */
        private int pass(int through) {
            int lastBroken = YamlTree.NONE;
            for (; passed <= through && passed < places.size(); passed++) {
                Place place = places.get(passed);
                if (!kept.get(passed) && isBroken(passed)) {
                    lastBroken = passed;
                    int top = lines.commentsAbove(lines.breakBefore(place.start()), place.lead());
                    if (lines.hasComment(place.lead(), top)) {
                        copyLine(place.lead(), top, true);
                    }
                }
            }
            return lastBroken;
        }

        /** Writes the blanks that an old entry has before it. The first has no comma there, so the second one tells. */
        private void separate(int near, boolean isFirst) {
            int index = !isFirst && near == 0 && places.size() > 1 ? 1 : near;
            if (index < places.size() && isBroken(index)) {
                int start = places.get(index).start();
                out.copy(lines.breakBefore(start), start, shift);
            } else if (index < places.size() && (isFirst || index > 0)) {
                out.copy(places.get(index).lead(), places.get(index).start(), shift);
            } else {
                out.append(isFirst ? "" : " ");
            }
        }

        private void end(int index, boolean hasComma) {
            if (index < 0) {
                out.append(hasComma ? "," : "");
                return;
            }
            Place place = places.get(index);
            if (place.pastComma() == place.end()) {
                out.append(hasComma ? "," : "");
            } else if (hasComma) {
                out.copy(place.end(), place.pastComma(), shift);
            } else if (lines.hasComment(place.end(), place.pastComma() - 1)) {
                copyLine(place.end(), lines.breakBefore(place.pastComma() - 1), true);
            }
            copyLine(place.pastComma(), place.tail(), place.tail() > place.pastComma());
        }

        private void close() {
            pass(places.size());
            int bracket = tree.end(item) - 1;
            boolean isTight = planned.isEmpty() != places.isEmpty() && !lines.hasComment(closing, bracket);
            out.copy(isTight ? bracket : closing, bracket + 1, shift);
        }

        private void copyLine(int from, int to, boolean endsInComment) {
            out.copy(from, to, shift);
            if (endsInComment) {
                out.endComment(Math.max(0, slot.indent()) + 2);
            }
        }

        private boolean isBroken(int index) {
            return lines.hasBreak(places.get(index).lead(), places.get(index).start());
        }

        private boolean hasTrailingComma() {
            return !places.isEmpty()
                    && places.get(places.size() - 1).pastComma()
                            > places.get(places.size() - 1).end();
        }

        /** Which old entry of this collection an entry is; negative for none. */
        private int indexOf(EntryPlanner.Entry entry) {
            return Collections.binarySearch(children, entry.item());
        }
    }
}
