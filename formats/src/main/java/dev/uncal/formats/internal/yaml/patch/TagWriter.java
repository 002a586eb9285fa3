package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;

/** Adds, changes or removes the tag of an old value, and leaves the text around it as it is. */
final class TagWriter {
    private final YamlTree tree;
    private final YamlLines lines;
    private final YamlOutput out;

    TagWriter(WriteAttempt work) {
        this.tree = work.tree;
        this.lines = work.lines;
        this.out = work.out;
    }

    /** Whether a tag can come or go without moving the content. Beside a dash, it would belong to a block's first entry. */
    boolean hasPlaceOn(int item) {
        ItemKind kind = tree.kind(item);
        return kind.isBlock()
                ? lines.startsLine(tree.contentStart(item))
                : kind != ItemKind.EMPTY && kind != ItemKind.PAIR;
    }

    /** Copies what stands between an item's indicator and its content, with this tag; an empty one is none. */
    void copyHead(int from, int to, int item, String tag, int shift) {
        String old = tree.tag(item);
        int start = lines.at(tree.start(item)) == '!' ? tree.start(item) : tree.propertiesEnd(item) - old.length();
        int end = start + old.length();
        if (tag.equals(old)) {
            out.copy(from, to, shift);
        } else if (old.isEmpty()) {
            add(from, to, item, tag, shift);
        } else if (!tag.isEmpty()) {
            replace(from, start, tag, end, to, shift);
        } else if (!lines.isBreak(lines.skipBlanks(end)) && lines.commentEnd(end) == end) {
            replace(from, start, "", lines.skipBlanks(end), to, shift);
        } else if (lines.startsLine(start) && lines.commentEnd(end) == end) {
            replace(from, lines.breakBefore(start), "", lines.lineEnd(end), to, shift);
        } else {
            replace(from, lines.skipBlanksBack(start), "", end, to, shift);
        }
    }

    private void add(int from, int to, int item, String tag, int shift) {
        if (!tree.kind(item).isBlock()) {
            replace(from, to, tag + " ", to, to, shift);
            return;
        }
        int at = tree.anchor(item).isEmpty() ? from : tree.propertiesEnd(item);
        boolean followsIndicator = !tree.anchor(item).isEmpty() || !isBareDocument(item);
        replace(from, at, (followsIndicator ? " " : "\n") + tag, at, to, shift);
    }

    private boolean isBareDocument(int item) {
        return tree.children(YamlTree.STREAM).contains(item)
                && tree.document(item).markerEnd() == YamlTree.NONE;
    }

    private void replace(int from, int start, String text, int end, int to, int shift) {
        out.copy(from, start, shift);
        out.append(text);
        out.copy(end, to, shift);
    }
}
