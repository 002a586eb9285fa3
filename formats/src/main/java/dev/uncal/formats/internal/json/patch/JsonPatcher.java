package dev.uncal.formats.internal.json.patch;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.formats.internal.json.syntax.JsonScalars;
import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.patch.TextLayout;
import io.vavr.control.Option;
import java.util.ArrayDeque;

/**
 * Writes a revised tree by copying the text of all that is intact. Only the lists above an edit are taken apart, and a stack
 * of those stands in for recursion. It takes time linear in the old and the new text.
 */
public final class JsonPatcher {
    private static final int NONE = EdgeFinder.NONE;

    private final JsonTree tree;
    private final Graph old;
    private final String text;
    private final JsonRevision revision;
    private final Graph graph;
    private final Limits limits;
    private final TriviaFinder slots;
    private final JsonListStyles styles;
    private final JsonOutput out = new JsonOutput();
    private final ArrayDeque<OpenList> open = new ArrayDeque<>();

    public JsonPatcher(JsonTree tree, JsonRevision revision, Limits limits) {
        this.tree = tree;
        this.old = tree.graph();
        this.text = tree.source().text();
        this.revision = revision;
        this.graph = revision.graph();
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
            if (list.next < graph.endEdge(list.node)) {
                list.writeItem(list.next++);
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
        if (revision.isIntact(node)) {
            out.append(text, tree.valueStart(node), tree.end(node), shift);
        } else if (revision.kindOf(node) == JsonKind.SCALAR) {
            int edge = graph.firstEdge(node);
            out.append(spell(graph.label(edge), revision.origin(edge)));
        } else {
            boolean isOldList = revision.isOld(node) && tree.isContainer(node);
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
        int next;
        private final String brackets;

        OpenList(int node, JsonListStyle style, JsonOutput.Shift shift, Separator newLine) {
            this.node = node;
            this.style = style;
            this.shift = shift;
            this.next = graph.firstEdge(node);
            this.brackets = tree.isLines(node) ? "" : revision.kindOf(node) == JsonKind.ARRAY ? "[]" : "{}";
            this.punctuator = new Punctuator(out, shift, style, tree.isLines(node) ? "" : ",", newLine);
            out.append(brackets.substring(0, brackets.length() / 2));
        }

        abstract void writeItem(int edge);

        abstract String closing();

        void close() {
            punctuator.end(closing());
            out.append(brackets.substring(brackets.length() / 2));
        }

        /** Writes an item that had no place in this list. One that is moved brings its comments and its key's spelling. */
        void writeArrival(int edge, Separator separator, String colon, int model, JsonListStyle fallback) {
            int target = graph.target(edge);
            String margin = revision.isOld(target) ? slots.layout().indent(tree.itemStart(target)) : "";
            int oldEdge = revision.isMoved(target) ? tree.edgeInto(target) : NONE;
            ItemTrivia.Remarks remarks = oldEdge == NONE
                    ? ItemTrivia.Remarks.NONE
                    : slots.of(old.source(oldEdge), oldEdge).remarks();
            punctuator.begin(separator, remarks, Option.some(margin));
            JsonOutput.Shift moved = out.shiftFrom(margin);
            writeKey(graph.label(edge), oldEdge, colon, moved);
            writeValue(target, moved, model, fallback);
        }

        void writeKey(Label label, int oldEdge, String colon, JsonOutput.Shift by) {
            if (JsonKind.of(label) == JsonKind.OBJECT) {
                boolean wasMember = oldEdge >= 0 && JsonKind.of(old.label(oldEdge)) == JsonKind.OBJECT;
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
            } else if (next < graph.endEdge(node)) {
                keepComments(slots.closing(node).stripTrailing());
            }
        }

        @Override
        void writeItem(int edge) {
            int origin = revision.origin(edge);
            if (origin >= 0) {
                dropUpTo(origin);
                writeKept(edge, origin);
                return;
            }
            int after = revision.after(edge);
            dropUpTo(after == Edit.Insert.LAST ? old.endEdge(node) : after + 1);
            if (tree.hasItems(node)) {
                int sibling = Math.max(first, pending - 1);
                String colon = styles.colon(node, sibling);
                writeArrival(edge, styles.between(node, sibling, colon), colon, model, style.oneLine());
            } else {
                writeArrival(edge, style.between(), style.colon(), NONE, JsonListStyle.PLAIN);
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

        private void writeKept(int edge, int origin) {
            ItemTrivia slot = pass();
            boolean displaced = origin == first && edge > graph.firstEdge(node);
            Separator separator = displaced ? styles.between(node, first, style.colon()) : slot.separator();
            punctuator.begin(separator, slot.remarks(), Option.none());
            writeKey(graph.label(edge), origin, style.colon(), shift);
            writeValue(graph.target(edge), shift, model, style.oneLine());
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
            if (tree.hasItems(node) || graph.firstEdge(node) == graph.endEdge(node)) {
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
        void writeItem(int edge) {
            int namesake = model == NONE ? NONE : tree.members().find(model, graph.label(edge));
            boolean shows = namesake != NONE && tree.hasItems(old.target(namesake));
            writeArrival(edge, style.between(), style.colon(), shows ? old.target(namesake) : NONE, style);
        }

        @Override
        String closing() {
            return style.last().lineEnd() + style.last().blanks();
        }
    }
}
