package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.graph.YamlGraph;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.graph.Label;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes the documents of a file, with the markers that their new order needs. */
final class StreamWriter {
    private final WriteAttempt work;
    private final YamlTree tree;
    private final YamlLines lines;
    private final YamlOutput out;
    private final ValueWriter values;
    private final IntList roots;
    private final int textEnd;
    private boolean isFirst = true;
    private boolean isClosed;

    private StreamWriter(WriteAttempt work) {
        this.work = work;
        this.tree = work.tree;
        this.lines = work.lines;
        this.out = work.out;
        this.values = new ValueWriter(work);
        this.roots = tree.children(YamlTree.STREAM);
        this.textEnd = tree.end(YamlTree.STREAM);
    }

    static String write(WriteAttempt work) {
        return work.out.run(new StreamWriter(work)::writeAll);
    }

    private void writeAll() {
        int root = YamlGraph.ROOT;
        if (!tree.isStream() && tree.document(roots.getInt(0)).start() == textEnd) {
            out.copy(YamlLines.BEFORE_TEXT, lastBreak(), 0);
            work.anchors.startDocument();
            out.then(List.of(() -> values.write(root, ValueSlot.document(YamlTree.NONE)), () -> out.newLine(0)));
            return;
        }
        out.copy(YamlLines.BEFORE_TEXT, roots.isEmpty() ? lastBreak() : top(0), 0);
        List<Runnable> steps = new ArrayList<>();
        if (!tree.isStream()) {
            steps.add(() -> rewrite(0, root));
        } else {
            List<EntryPlanner.Entry> documents = work.entries.of(root, YamlTree.NONE);
            documents.forEach(entry -> steps.add(() -> write(entry)));
            // A marker with nothing after it would be no document.
            boolean endsEmpty = !documents.isEmpty() && staysEmpty(documents.get(documents.size() - 1));
            steps.add(() -> out.append(endsEmpty && !isClosed ? "\n..." : ""));
        }
        steps.add(() -> out.copy(roots.isEmpty() ? lastBreak() : bottom(roots.size() - 1), textEnd, 0));
        out.then(steps);
    }

    private boolean staysEmpty(EntryPlanner.Entry document) {
        int item = work.content.itemOf(document.target());
        return item != YamlTree.NONE
                && tree.start(item) == tree.end(item)
                && Label.NULL.equals(work.edits.anyLabel(document.target()));
    }

    private void write(EntryPlanner.Entry entry) {
        int index = Collections.binarySearch(roots, entry.item());
        if (index >= 0) {
            rewrite(index, entry.target());
            return;
        }
        if (!isFirst || startsWithMarker()) {
            out.append("\n---");
        }
        begin(false);
        values.write(entry.target(), ValueSlot.document(entry.model()));
    }

    private void rewrite(int index, int node) {
        int root = roots.getInt(index);
        YamlTree.Document document = tree.document(root);
        int from = document.markerEnd();
        if (from == YamlTree.NONE) {
            out.append(isFirst ? "" : "\n---");
            from = top(index);
        } else if (isFirst && !startsWithMarker() && needsNoMarker(root)) {
            out.copy(top(index), lines.breakBefore(document.start()), 0);
            from = lines.lineEnd(from);
        } else {
            boolean hasDirectives = lines.at(document.start()) == '%';
            out.append(hasDirectives && !isFirst && !isClosed ? "\n..." : "");
            out.copy(top(index), from, 0);
        }
        begin(document.isClosed());
        int content = from;
        out.then(List.of(
                () -> values.rewrite(content, root, node, ValueSlot.document(YamlTree.NONE), 0),
                () -> out.copy(work.positions.bottom(root), bottom(index), 0)));
    }

    private void begin(boolean closes) {
        work.anchors.startDocument();
        isFirst = false;
        isClosed = closes;
    }

    private boolean startsWithMarker() {
        return !roots.isEmpty() && tree.document(roots.getInt(0)).markerEnd() != YamlTree.NONE;
    }

    private boolean needsNoMarker(int root) {
        YamlTree.Document document = tree.document(root);
        return tree.kind(root).isBlock()
                && lines.slice(document.start(), lines.lineEnd(document.markerEnd()))
                        .strip()
                        .equals("---");
    }

    /** The line break that begins a document, with the comments directly above it. */
    private int top(int index) {
        int start = tree.document(roots.getInt(index)).start();
        return index == 0
                ? work.positions.belowHeader(start)
                : lines.commentsAbove(lines.breakBefore(start), work.positions.bottom(roots.getInt(index - 1)));
    }

    private int bottom(int index) {
        return index + 1 < roots.size()
                ? top(index + 1)
                : Math.max(lastBreak(), work.positions.bottom(roots.getInt(index)));
    }

    /** The line break that ends the last document, or else the end of the text. */
    private int lastBreak() {
        if (tree.trailerStart() != YamlTree.NONE) {
            return lines.breakBefore(tree.trailerStart());
        }
        return lines.isBreak(textEnd - 1) ? lines.breakBefore(textEnd) : textEnd;
    }
}
