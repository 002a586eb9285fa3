package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.TreeComparison;
import dev.uncal.formats.internal.tree.edit.TreeEdge;
import dev.uncal.formats.internal.yaml.graph.Merges;
import dev.uncal.formats.internal.yaml.graph.YamlGraph;
import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Lists what a collection is to have in its text: kept, moved and new entries, its {@code <<}, and its overrides. */
final class EntryPlanner {
    /**
     * A member or an element to write.
     *
     * @param item the old key or element whose text it takes over, or {@link YamlTree#NONE}
     * @param place the index of the collection's old entry that it is, or follows
     * @param model the old value that shows the style for a new one, or {@link YamlTree#NONE}
     */
    record Entry(Label label, TypedText text, int target, int item, int place, int model) {
        boolean isMember() {
            return !label.equals(Label.ELEMENT);
        }

        ValueSlot.Role role() {
            return isMember() ? ValueSlot.Role.MEMBER : ValueSlot.Role.ELEMENT;
        }
    }

    private final EditedTree<YamlGraph> edits;
    private final YamlGraph content;
    private final YamlTree tree;
    private final Merges merges;
    private final EntryPositions positions;
    /** By target, the items of the deleted edges that an insertion may move. */
    private final Int2ObjectMap<IntArrayList> movable = new Int2ObjectOpenHashMap<>();

    EntryPlanner(EditedTree<YamlGraph> edits, Merges merges, EntryPositions positions) {
        this.positions = positions;
        this.edits = edits;
        this.content = edits.original();
        this.tree = content.tree();
        this.merges = merges;
        for (int node : edits.delta().touched()) {
            int item = content.writtenItemOf(node);
            if (item != YamlTree.NONE && tree.kind(item).isCollection()) {
                edits.deletedAt(node).forEach(this::addMovable);
            }
        }
    }

    /** The written collection that a node is, if it is still of that shape. */
    int collectionOf(int node) {
        int item = content.writtenItemOf(node);
        return item != YamlTree.NONE && tree.kind(item).shape() == edits.shape(node) ? item : YamlTree.NONE;
    }

    boolean isEmpty(int node) {
        return edits.delta().isEmpty(node) && !(merges.isHeir(node) && edits.shape(node) == NodeShape.MAP);
    }

    /** @param model a collection of the same shape, whose entries show the style where the node has no old ones */
    List<Entry> of(int node, int model) {
        int item = collectionOf(node);
        return item == YamlTree.NONE || tree.next(item) == item + 1 ? fresh(node, model) : edited(node, item);
    }

    private List<Entry> fresh(int node, int model) {
        Map<Label, Integer> byKey = new HashMap<>();
        int first = YamlTree.NONE;
        if (model != YamlTree.NONE && tree.next(model) > model + 1) {
            first = tree.kind(model).isMap() ? YamlTree.NONE : model + 1;
            if (tree.kind(model).isMap()) {
                tree.children(model).forEach(key -> byKey.put(content.labelOf(key), key + 1));
            }
        }
        List<Entry> entries = new ArrayList<>();
        int previous = first;
        for (TreeEdge link : edits.links(node)) {
            previous = byKey.getOrDefault(link.label(), previous);
            entries.add(entry(link, movedItem(link), 0, previous));
        }
        return entries;
    }

    private List<Entry> edited(int node, int item) {
        IntList children = tree.children(item);
        int keys = tree.kind(item).isMap() ? 1 : 0;

        Map<Label, TreeEdge> replacements = replacements(node);
        List<Entry> entries = new ArrayList<>();
        BiConsumer<List<TreeEdge>, Integer> addNew = (links, place) -> links.stream()
                .filter(link -> !replacements.containsKey(link.label()))
                .map(link -> entry(link, movedItem(link), place, children.getInt(place) + keys))
                .forEach(entries::add);
        addNew.accept(edits.insertedAfter(node, Edit.Insert.FIRST), 0);
        int edge = edits.firstEdge(node);
        for (int place = 0; place < children.size(); place++) {
            int child = children.getInt(place);
            if (tree.kind(child) == ItemKind.MERGE) {
                entries.add(new Entry(
                        content.labelOf(child),
                        TypedText.NONE,
                        content.nodeOf(child + 1),
                        child,
                        place,
                        YamlTree.NONE));
                for (; edge < edits.endEdge(node) && merges.isInherited(edge); edge++) {
                    addNew.accept(edits.insertedAfter(node, edge), place);
                }
                continue;
            } else if (tree.overriders().containsKey(child)) {
                // It shares the fate of the key that counts, or it would come back in that one's place.
                int last = content.members().find(node, content.labelOf(child));
                if (!edits.delta().isDeleted(last) || replacements.containsKey(content.labelOf(child))) {
                    entries.add(new Entry(
                            edits.delta().label(last),
                            TypedText.NONE,
                            content.nodeOf(child + 1),
                            child,
                            place,
                            child + 1));
                }
                continue;
            }
            TreeEdge link = edits.delta().isDeleted(edge)
                    ? replacements.get(content.graph().label(edge))
                    : edits.link(edge);
            if (link != null) {
                entries.add(entry(link, child, place, child + keys));
            }
            addNew.accept(edits.insertedAfter(node, edge++), place);
        }
        addNew.accept(edits.insertedAfter(node, Edit.Insert.LAST), children.size() - 1);
        return merges.isHeir(node) ? withOverrides(node, entries, children.size() - 1) : entries;
    }

    private Entry entry(TreeEdge link, int item, int place, int model) {
        return new Entry(link.label(), edits.delta().textOf(link.edge()), link.target(), item, place, model);
    }

    /** New members under the key of a deleted one. Each takes that one's place, which keeps its comments. */
    private Map<Label, TreeEdge> replacements(int node) {
        Map<Label, Integer> deleted = new HashMap<>();
        for (int edge : edits.deletedAt(node)) {
            if (!merges.isInherited(edge) && content.graph().label(edge) instanceof Label.Symbol) {
                deleted.put(content.graph().label(edge), edge);
            }
        }
        Map<Label, TreeEdge> replacements = new HashMap<>();
        for (TreeEdge link : edits.changedLinks(node)) {
            if (link.isNew() && deleted.containsKey(link.label()) && !movable.containsKey(link.target())) {
                replacements.put(link.label(), link);
            }
        }
        return replacements;
    }

    /** An heir writes a member that it did not have in its text only if {@code <<} would give it something else. */
    private List<Entry> withOverrides(int heir, List<Entry> entries, int last) {
        Map<Label, TreeEdge> offered = merges.offered(edits, heir);
        BiPredicate<Label, Integer> isOffered = (key, value) -> {
            TreeEdge original = offered.get(key);
            return original != null && TreeComparison.canStandFor(edits, original.target(), value);
        };
        IntSet own = new IntOpenHashSet(tree.children(content.itemOf(heir)));
        entries.removeIf(entry -> !own.contains(entry.item()) && isOffered.test(entry.label(), entry.target()));
        for (TreeEdge link : edits.links(heir)) {
            if (!link.isNew() && merges.isInherited(link.edge()) && !isOffered.test(link.label(), link.target())) {
                entries.add(entry(link, YamlTree.NONE, last, content.itemOfEdge(link.edge()) + 1));
            }
        }
        return entries;
    }

    /** The old keys and elements that move into a node from other collections. */
    IntStream arrivingAt(int node) {
        int item = content.writtenItemOf(node);
        return edits.changedLinks(node).stream()
                .filter(link -> link.isNew() && movable.containsKey(link.target()))
                .flatMapToInt(link -> movable.get(link.target()).intStream())
                .filter(entry -> item == YamlTree.NONE || positions.outline().parent(entry) != item);
    }

    private void addMovable(int edge) {
        if (!merges.isInherited(edge)) {
            movable.computeIfAbsent(content.graph().target(edge), key -> new IntArrayList())
                    .add(content.itemOfEdge(edge));
        }
    }

    private int movedItem(TreeEdge link) {
        IntArrayList items = link.isNew() ? movable.get(link.target()) : null;
        return items == null || items.isEmpty() ? YamlTree.NONE : items.popInt();
    }
}
