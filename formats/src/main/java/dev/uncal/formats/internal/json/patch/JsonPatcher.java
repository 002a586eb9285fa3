package dev.uncal.formats.internal.json.patch;

import dev.uncal.formats.internal.json.syntax.JsonScalars;
import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.formats.internal.tree.edit.TextReuse;
import dev.uncal.formats.internal.tree.edit.TreeEdge;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.layout.IndentShift;
import dev.uncal.lang.format.layout.ItemComments;
import dev.uncal.lang.format.layout.ListEditor;
import dev.uncal.lang.format.layout.ListSyntax;
import dev.uncal.lang.format.layout.TextList;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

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
    private final JsonLists lists;
    private final JsonOutput out = new JsonOutput();
    private final ArrayDeque<OpenList> open = new ArrayDeque<>();

    public JsonPatcher(EditedTree<JsonTree> edits, Limits limits) {
        this.tree = edits.original();
        this.old = tree.graph();
        this.text = tree.source().text();
        this.edits = edits;
        this.reuse = new TextReuse(edits, limits);
        this.limits = limits;
        this.lists = new JsonLists(tree);
    }

    public String patch() {
        out.append(text.substring(0, lists.headerEnd()));
        writeValue(JsonTree.ROOT, IndentShift.NONE, NONE, lists.plain());
        while (!open.isEmpty()) {
            OpenList list = open.peek();
            if (list.next < list.links.size()) {
                list.writeNext();
            } else {
                open.pop().close();
            }
        }
        out.append(text.substring(tree.end(JsonTree.ROOT)));
        return out.toString();
    }

    /**
     * Writes a node, or opens it if it is a list that must be taken apart.
     *
     * @param model an old list for a new one to look like, or {@link #NONE} for the fallback
     */
    private void writeValue(int node, IndentShift shift, int model, JsonLists.Style fallback) {
        if (reuse.isIntact(node)) {
            out.append(text, tree.valueStart(node), tree.end(node), shift);
        } else if (edits.shape(node) == NodeShape.SCALAR) {
            TreeEdge value = edits.link(edits.delta().anyEdge(node));
            out.append(spelling(edits, value, value.edge())
                    .getOrElseThrow(() -> UncalException.badInput(Diagnostic.at(
                            edits.placeOf(node), "JSON has no way to write the label " + value.label()))));
        } else {
            JsonLists.Style style = model == NONE ? fallback : lists.styleOf(model);
            boolean isOldList = edits.delta().isOld(node)
                    && tree.isContainer(node)
                    && !(lists.showsNoStyle(node)
                            && style.isIndented()
                            && !edits.delta().isEmpty(node));
            open.push(isOldList ? new OldList(node, shift) : new NewList(node, model, style));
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

    /** A key or a value as it was typed, or as the text has it if an old edge had that label, or the usual way if there is one. */
    public static Option<String> spelling(EditedTree<JsonTree> edits, TreeEdge link, int oldEdge) {
        Delta delta = edits.delta();
        Label label = link.label();
        boolean stays = oldEdge != NONE
                && !delta.isNewEdge(oldEdge)
                && delta.before().label(oldEdge).equals(label);
        return JsonScalars.typed(delta.textOf(link.edge()), label)
                .orElse(() -> Option.when(
                        stays, () -> edits.original().placeOf(oldEdge).text()))
                .orElse(() -> Option.when(JsonScalars.canSpell(label), () -> JsonScalars.spell(label)));
    }

    /** The comments that an item brings, if it is moved. */
    private ItemComments commentsOf(TreeEdge link) {
        int oldEdge = reuse.movedFrom(link.target());
        return oldEdge == NONE ? ItemComments.NONE : lists.commentsOf(oldEdge);
    }

    /** An object or an array whose opening bracket is written. */
    private abstract class OpenList {
        final int node;
        final JsonLists.Style style;
        final IndentShift shift;
        final List<TreeEdge> links;
        int next;
        private final String brackets;

        OpenList(int node, JsonLists.Style style, IndentShift shift) {
            this.node = node;
            this.style = style;
            this.shift = shift;
            this.links = edits.links(node);
            this.brackets = tree.isLines(node) ? "" : edits.shape(node) == NodeShape.ARRAY ? "[]" : "{}";
            out.append(brackets.substring(0, brackets.length() / 2));
        }

        /** What stands before an item, or before the closing bracket. */
        abstract String joint(int index);

        abstract void writeItem(int index);

        void writeNext() {
            out.append(shift.apply(joint(next)));
            writeItem(next++);
        }

        void close() {
            out.append(shift.apply(joint(next)) + brackets.substring(brackets.length() / 2));
        }

        /** Writes an item that had no place in this list. One that is moved brings its key's spelling. */
        void writeArrival(TreeEdge link, String colon, int model, JsonLists.Style fallback) {
            int target = link.target();
            IndentShift moved = out.shiftFrom(edits.delta().isOld(target) ? lists.marginOf(target) : "");
            writeKey(link, reuse.movedFrom(target), colon, moved);
            writeValue(target, moved, model, fallback);
        }

        void writeKey(TreeEdge link, int oldEdge, String colon, IndentShift by) {
            if (NodeShape.of(link.label()) == NodeShape.MAP) {
                boolean wasMember = oldEdge >= 0 && NodeShape.of(old.label(oldEdge)) == NodeShape.MAP;
                out.append(spelling(edits, link, oldEdge).get()
                        + (wasMember ? by.apply(lists.ownColon(old.target(oldEdge))) : colon));
            }
        }
    }

    /** A list of the old text, in which new items look like the one before. */
    private final class OldList extends OpenList {
        private final int first;
        private final int size;
        private final IntFunction<String> joints;
        private final JsonLists.Style inner;

        /** For each item, the last old one that is not behind it, or else the first. */
        private final int[] siblings;

        /** Of the first {@link #seen} old items, the last object and the last array that have items. */
        private final Map<NodeShape, Integer> models = new EnumMap<>(NodeShape.class);

        private int seen;

        OldList(int node, IndentShift shift) {
            super(node, lists.styleOf(node), shift);
            TextList list = lists.of(node);
            first = old.firstEdge(node);
            size = list.size();
            inner = style.isIndented() && !tree.isLines(node) ? style : lists.oneLine(style);
            siblings = new int[links.size()];
            ListEditor editor = new ListEditor(list, style.list());
            int passed = 0;
            for (int index = 0; index < links.size(); index++) {
                TreeEdge link = links.get(index);
                int position = Math.max(passed, positionOf(link));
                editor.remove(passed, position);
                if (link.isNew()) {
                    editor.insert(position, "", commentsOf(link));
                }
                passed = link.isNew() ? position : position + 1;
                siblings[index] = Math.max(0, passed - 1);
            }
            editor.remove(passed, size);
            joints = editor.joints();
        }

        private int positionOf(TreeEdge link) {
            if (!link.isNew()) {
                return link.edge() - first;
            }
            int after = edits.delta().insertion(link.edge()).after();
            return after == Edit.Insert.LAST ? size : Math.min(size, after + 1 - first);
        }

        @Override
        String joint(int index) {
            return joints.apply(index);
        }

        @Override
        void writeItem(int index) {
            TreeEdge link = links.get(index);
            for (; seen <= siblings[index] && seen < size; seen++) {
                int sibling = old.target(first + seen);
                if (tree.hasItems(sibling)) {
                    models.put(tree.isArray(sibling) ? NodeShape.ARRAY : NodeShape.MAP, sibling);
                }
            }
            int model = models.getOrDefault(edits.shape(link.target()), NONE);
            if (!link.isNew()) {
                writeKey(link, link.edge(), style.colon(), shift);
                writeValue(link.target(), shift, model, inner);
            } else if (size > 0) {
                writeArrival(link, lists.colon(node, first + siblings[index]), model, inner);
            } else {
                writeArrival(link, style.colon(), NONE, inner.isIndented() ? inner : lists.plain());
            }
        }
    }

    /** A list with no old text. It looks like its model, and its items like their namesakes in the model. */
    private final class NewList extends OpenList {
        private final int model;
        private final List<String> joints;

        NewList(int node, int model, JsonLists.Style style) {
            super(node, style, out.shiftFrom(style.list().margin()));
            this.model = model;
            this.joints = ListEditor.jointsOfNewList(
                    ListSyntax.COMMAS,
                    style.list(),
                    links.stream().map(JsonPatcher.this::commentsOf).toList());
        }

        @Override
        String joint(int index) {
            return joints.get(index);
        }

        @Override
        void writeItem(int index) {
            TreeEdge link = links.get(index);
            int namesake = model == NONE ? NONE : tree.members().find(model, link.label());
            boolean shows = namesake != NONE && tree.hasItems(old.target(namesake));
            writeArrival(link, style.colon(), shows ? old.target(namesake) : NONE, style);
        }
    }
}
