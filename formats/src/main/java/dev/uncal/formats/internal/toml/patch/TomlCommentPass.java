package dev.uncal.formats.internal.toml.patch;

import dev.uncal.formats.internal.toml.patch.LinePatch.Lines;
import dev.uncal.formats.internal.toml.patch.LinePatch.Role;
import dev.uncal.formats.internal.toml.syntax.TomlComments;
import dev.uncal.formats.internal.toml.syntax.TomlForm;
import dev.uncal.formats.internal.toml.syntax.TomlItem;
import dev.uncal.formats.internal.toml.syntax.TomlScalars;
import dev.uncal.formats.internal.toml.syntax.TomlTree;
import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.TreeComparison;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.layout.TextLayout;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the typed comments into a text that has its new values already, so that old and new items are treated alike. */
public final class TomlCommentPass implements TreeComparison.Partners {
    private final EditedTree<TomlTree> edits;
    private final Delta delta;
    private final TomlTree tree;
    private final String text;
    private final TomlComments comments;
    private final LinePatch patch;

    /** The comments for the ends of lines, by their place. A scalar and its member may both name one. */
    private final Map<Integer, String> lineEnds = new HashMap<>();

    public TomlCommentPass(EditedTree<TomlTree> edits, TomlTree patched) {
        this.edits = edits;
        this.delta = edits.delta();
        this.tree = patched;
        this.text = patched.source().text();
        this.comments = new TomlComments(patched);
        this.patch = new LinePatch(text, comments.layout().lineEnd(0));
    }

    public static boolean areIn(Delta delta) {
        return delta.edits().exists(edit -> !edit.text().withoutSpelling().isNone());
    }

    public String write() {
        TreeComparison.locate(edits, tree, this);
        lineEnds.forEach(this::writeBehind);
        return patch.apply();
    }

    @Override
    public void nodes(int meant, int read) {
        TypedText typed = delta.textOfNode(meant);
        TomlItem item = tree.item(read);
        if (item.isRoot()) {
            typed.commentsAbove().forEach(lines -> writeHeader(lines.asJava()));
        } else if (comments.spansLines(item)) {
            typed.commentBehind().forEach(words -> noteBehind(comments.after(item), words));
        }
        int start = comments.closingStart(item);
        if (item.form() == TomlForm.SECTION || (item.form().hasBrackets() && start < item.end())) {
            TomlItem last = item.entries().isEmpty()
                    ? item
                    : item.entries().get(item.entries().size() - 1);
            IntList old = delta.isOld(meant) ? comments.closing(item) : IntList.of();
            int end = old.isEmpty() ? start : comments.nextLine(old.getInt(old.size() - 1));
            String margin = item.isRoot() ? "" : comments.layout().indent(last.start());
            typed.commentsAtEnd().forEach(lines -> rewrite(old, lines.asJava(), end, Role.PAIR_AFTER, margin));
        }
    }

    @Override
    public void edges(int meant, int read) {
        TypedText typed = delta.textOf(meant);
        int node = tree.graph().target(read);
        TomlItem item = tree.item(node);
        if (typed.withoutSpelling().isNone()) {
            return;
        }
        TomlItem line = item.hasOwnText() ? item : (item.pairs().isEmpty() ? item.sections() : item.pairs()).get(0);
        boolean hadText = !delta.isNewEdge(meant) || delta.isOld(delta.target(meant));
        boolean replaces = hadText && item.hasOwnText();
        typed.commentBehind()
                .filter(words -> !words.isEmpty() || item.hasOwnText())
                .forEach(words -> noteBehind(comments.behind(line), words));
        if (item.node() == node && comments.startsLine(line)) {
            IntList old = replaces ? comments.above(line) : IntList.of();
            int start = replaces ? comments.lineStart(line.start()) : comments.linesStart(line);
            String margin = comments.layout().indent(line.start());
            typed.commentsAbove().forEach(lines -> rewrite(old, lines.asJava(), start, Role.SECTION_BEFORE, margin));
        }
    }

    private void writeHeader(List<String> lines) {
        IntList old = comments.above(tree.root());
        int end = old.isEmpty() ? 0 : comments.nextLine(old.getInt(old.size() - 1));
        rewrite(old, lines, end, Role.PAIR_AFTER, "");
    }

    /** Changes only the lines that differ. Lines that follow all the old ones go to {@code end}. */
    private void rewrite(IntList old, List<String> wanted, int end, Role role, String margin) {
        int shared = Math.min(old.size(), wanted.size());
        int tail = 0;
        while (tail < shared
                && comments.words(old.getInt(old.size() - 1 - tail)).equals(wanted.get(wanted.size() - 1 - tail))) {
            tail++;
        }
        int head = 0;
        while (head < shared - tail && comments.words(old.getInt(head)).equals(wanted.get(head))) {
            head++;
        }
        for (int index = head; index < old.size() - tail; index++) {
            int marker = old.getInt(index);
            if (index < wanted.size() - tail) {
                patch.replace(marker, TextLayout.endOfLine(text, marker), TomlScalars.comment(wanted.get(index)));
            } else {
                patch.remove(comments.lineStart(marker), comments.nextLine(marker));
            }
        }
        StringBuilder added = new StringBuilder();
        wanted.subList(shared - tail, wanted.size() - tail)
                .forEach(words ->
                        added.append(margin).append(TomlScalars.comment(words)).append('\n'));
        int offset = tail == 0 ? end : comments.lineStart(old.getInt(old.size() - tail));
        patch.add(new Lines(offset, role, 0, added.toString(), false, false));
    }

    private void noteBehind(int place, String words) {
        if (place != TomlComments.NOWHERE) {
            lineEnds.merge(place, words, (first, second) -> first.isEmpty() ? second : first);
        }
    }

    private void writeBehind(int place, String words) {
        if (words.equals(comments.words(place))) {
            return;
        }
        int end = TextLayout.endOfLine(text, place);
        if (words.isEmpty()) {
            patch.replace(comments.layout().skipBlanksBack(place), end, "");
        } else {
            patch.replace(
                    place,
                    end,
                    (comments.layout().skipBlanksBack(place) == place && place == end ? " " : "")
                            + TomlScalars.comment(words));
        }
    }
}
