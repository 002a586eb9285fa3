package dev.uncal.formats.internal.json.patch;

import dev.uncal.formats.internal.json.syntax.JsonScalars;
import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.formats.internal.tree.edit.TextReuse;
import dev.uncal.formats.internal.tree.edit.TreeEdge;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.List;

/**
 * Writes an edited tree by copying the text of all that is intact. Only the lists above an edit are taken apart, and a stack
 * of those stands in for recursion. It takes time linear in the old and the new text.
 */
public final class JsonPatcher {
    private static final int NONE = ParsedTree.NONE;

    private final JsonTree tree;
    private final Graph old;
    private final String text;
    private final EditedTree<JsonTree> edits;
    private final TextReuse reuse;
    private final Limits limits;
    private final TriviaFinder slots;
    private final JsonListStyles styles;
    private final JsonOutput out = new JsonOutput();
    private final ArrayDeque<OpenList> open = new ArrayDeque<>();

    public JsonPatcher(EditedTree<JsonTree> edits, Limits limits) {
        this.tree = edits.original();
        this.old = tree.graph();
        this.text = tree.source().text();
        this.edits = edits;
        this.reuse = new TextReuse(edits, limits);
        this.limits = limits;
        this.slots = new TriviaFinder(tree);
        this.styles = new JsonListStyles(tree, slots);
    }

    public String patch() {
        boolean lines = tree.isLines(JsonTree.ROOT);
        out.append(text.substring(0, tree.valueStart(JsonTree.ROOT)));
        writeValue(JsonTree.ROOT, JsonOutput.Shift.NONE, NONE, JsonListStyle.PLAIN);
        while (!open.isEmpty()) {
            OpenList list = open.peek();
            if (list.next < list.links.size()) {
                list.writeItem(list.links.get(list.next++));
            } else {
                open.pop().close();
            }
        }
        out.append(text.substring(tree.end(JsonTree.ROOT)));
        String patched = out.toString();
        return lines ? patched.replaceFirst("^(\r\n|\r|\n)", "") : patched;
    }

    /**
     * Writes a node, or opens it if it is a list that must be taken apart.
     *
     * @param model an old list for a new one to look like, or {@link #NONE} for the fallback
     */
    private void writeValue(int node, JsonOutput.Shift shift, int model, JsonListStyle fallback) {
        if (reuse.isIntact(node)) {
            out.append(text, tree.valueStart(node), tree.end(node), shift);
        } else if (edits.shape(node) == NodeShape.SCALAR) {
            TreeEdge value = edits.link(edits.delta().anyEdge(node));
            out.append(spell(value.label(), value.isNew() ? NONE : value.edge()));
        } else {
            boolean isOldList = edits.delta().isOld(node) && tree.isContainer(node);
            open.push(
                    isOldList
                            ? new OldList(node, shift)
                            : new NewList(node, model, model == NONE ? fallback : styles.of(model)));
            int depth = open.size() - (tree.isLines(JsonTree.ROOT) ? 1 : 0);
            if (depth > limits.maxDepth()) {
                OpenList place = open.stream()
                        .filter(OldList.class::isInstance)
                        .findFirst()
                        .orElse(null);
                limits.checkDepth(depth, tree.placeOfNode(place == null ? JsonTree.ROOT : place.node));
            }
        }
    }

    /** A key or a value, as the text has it if an old edge had that label. */
    private String spell(Label label, int oldEdge) {
        return oldEdge >= 0 && old.label(oldEdge).equals(label)
                ? tree.placeOf(oldEdge).text()
                : JsonScalars.spell(label);
    }

    /** An object or an array whose opening bracket is written. */
    private abstract class OpenList {
        final int node;
        final JsonListStyle style;
        final JsonOutput.Shift shift;
        final Punctuator punctuator;
        final List<TreeEdge> links;
        int next;
        private final String brackets;

        OpenList(int node, JsonListStyle style, JsonOutput.Shift shift, Separator newLine) {
            this.node = node;
            this.style = style;
            this.shift = shift;
            this.links = edits.links(node);
            this.brackets = tree.isLines(node) ? "" : edits.shape(node) == NodeShape.ARRAY ? "[]" : "{}";
            this.punctuator = new Punctuator(out, shift, style, tree.isLines(node) ? "" : ",", newLine);
            out.append(brackets.substring(0, brackets.length() / 2));
        }

        abstract void writeItem(TreeEdge link);

        abstract String closing();

        void close() {
            punctuator.end(closing());
            out.append(brackets.substring(brackets.length() / 2));
        }

        /** Writes an item that had no place in this list. One that is moved brings its comments and its key's spelling. */
        void writeArrival(TreeEdge link, Separator separator, String colon, int model, JsonListStyle fallback) {
            int target = link.target();
            String margin = edits.delta().isOld(target) ? slots.layout().indent(tree.itemStart(target)) : "";
            int oldEdge = reuse.movedFrom(target);
            ItemTrivia.Remarks remarks = oldEdge == NONE
                    ? ItemTrivia.Remarks.NONE
                    : slots.of(old.source(oldEdge), oldEdge).remarks();
            punctuator.begin(separator, remarks, Option.some(margin));
            JsonOutput.Shift moved = out.shiftFrom(margin);
            writeKey(link.label(), oldEdge, colon, moved);
            writeValue(target, moved, model, fallback);
        }

        void writeKey(Label label, int oldEdge, String colon, JsonOutput.Shift by) {
            if (NodeShape.of(label) == NodeShape.MAP) {
                boolean wasMember = oldEdge >= 0 && NodeShape.of(old.label(oldEdge)) == NodeShape.MAP;
                out.append(spell(label, oldEdge) + (wasMember ? by.apply(slots.colon(old.target(oldEdge))) : colon));
            }
        }
    }

    /** A list of the old text: its items keep their slots, and new ones look like the one before. */
    private final class OldList extends OpenList {
        private final int first;

        /** The first old item that is neither written nor dropped yet. */
        private int pending;

        /** The last item so far that has items itself; at the start, the first item if it has. */
        private int model;

        OldList(int node, JsonOutput.Shift shift) {
            super(node, styles.of(node), shift, styles.newLine(node));
            first = old.firstEdge(node);
            pending = first;
            model = NONE;
            punctuator.keep(slots.opening(node));
            if (tree.hasItems(node)) {
                punctuator.keep(slots.of(node, first).detached());
                noteModel(first);
            } else if (!links.isEmpty()) {
                keepComments(slots.closing(node).stripTrailing());
            }
        }

        @Override
        void writeItem(TreeEdge link) {
            if (!link.isNew()) {
                dropUpTo(link.edge());
                writeKept(link);
                return;
            }
            int after = edits.delta().insertion(link.edge()).after();
            dropUpTo(after == Edit.Insert.LAST ? old.endEdge(node) : after + 1);
            if (tree.hasItems(node)) {
                int sibling = Math.max(first, pending - 1);
                String colon = styles.colon(node, sibling);
                writeArrival(link, styles.between(node, sibling, colon), colon, model, style.oneLine());
            } else {
                writeArrival(link, style.between(), style.colon(), NONE, JsonListStyle.PLAIN);
            }
        }

        /** The comments in an empty list stand before its first item. */
        private void keepComments(String comments) {
            if (comments.chars().anyMatch(c -> TextLayout.isLineEnd((char) c))
                    || style.first().breaks()) {
                punctuator.keep(comments);
            } else if (!comments.isEmpty()) {
                out.append(style.first().blanks().isEmpty() ? comments + " " : comments);
            }
        }

        private void writeKept(TreeEdge link) {
            ItemTrivia slot = pass();
            boolean displaced = link.edge() == first && links.get(0).isNew();
            Separator separator = displaced ? styles.between(node, first, style.colon()) : slot.separator();
            punctuator.begin(separator, slot.remarks(), Option.none());
            writeKey(link.label(), link.edge(), style.colon(), shift);
            writeValue(link.target(), shift, model, style.oneLine());
        }

        private void dropUpTo(int oldEdge) {
            while (pending < oldEdge) {
                punctuator.vacate(pass().separator());
            }
        }

        private ItemTrivia pass() {
            ItemTrivia slot = slots.of(node, pending);
            if (pending > first) {
                punctuator.keep(slot.detached());
            }
            noteModel(pending++);
            return slot;
        }

        private void noteModel(int oldEdge) {
            model = tree.hasItems(old.target(oldEdge)) ? old.target(oldEdge) : model;
        }

        @Override
        String closing() {
            dropUpTo(old.endEdge(node));
            if (tree.hasItems(node) || links.isEmpty()) {
                return slots.closing(node);
            }
            return tree.isLines(node)
                    ? style.first().lineEnd()
                    : style.last().lineEnd() + style.last().blanks();
        }
    }

    /** A list with no old text. It looks like its model, and its items like their namesakes in the model. */
    private final class NewList extends OpenList {
        private final int model;

        NewList(int node, int model, JsonListStyle style) {
            super(
                    node,
                    style,
                    out.shiftFrom(style.margin()),
                    new Separator(slots.layout().lineEnd(0), style.margin() + JsonListStyles.INDENT));
            this.model = model;
        }

        @Override
        void writeItem(TreeEdge link) {
            int namesake = model == NONE ? NONE : tree.members().find(model, link.label());
            boolean shows = namesake != NONE && tree.hasItems(old.target(namesake));
            writeArrival(link, style.between(), style.colon(), shows ? old.target(namesake) : NONE, style);
        }

        @Override
        String closing() {
            return style.last().lineEnd() + style.last().blanks();
        }
    }
}
