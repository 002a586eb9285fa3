package dev.uncal.formats.internal.yaml;

import dev.uncal.lang.edit.Edit;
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
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Lists what a collection is to have in its text: kept, moved and new entries, its {@code <<}, and its overrides. */
final class Entries {
    /**
     * A member or an element to write.
     *
     * @param item the old key or element whose text it takes over, or {@link Outline#NONE}
     * @param place the index of the collection's old entry that it is, or follows
     * @param model the old value that shows the style for a new one, or {@link Outline#NONE}
     */
    record Entry(Label label, int target, int item, int place, int model) {
        boolean isMember() {
            return !label.equals(Label.ELEMENT);
        }

        Slot.Role role() {
            return isMember() ? Slot.Role.MEMBER : Slot.Role.ELEMENT;
        }
    }

    private final Draft draft;
    private final YamlGraph content;
    private final Outline outline;
    private final Merges merges;
    private final Geometry geometry;
    /** By target, the items of the deleted edges that an insertion may move. */
    private final Int2ObjectMap<IntArrayList> movable = new Int2ObjectOpenHashMap<>();

    Entries(Draft draft, Merges merges, Geometry geometry) {
        this.geometry = geometry;
        this.draft = draft;
        this.content = draft.content();
        this.outline = content.outline();
        this.merges = merges;
        for (int node : draft.editedNodes()) {
            int item = content.writtenItemOf(node);
            if (item != Outline.NONE && outline.kind(item).isCollection()) {
                draft.changesAt(node).deleted().forEach(this::addMovable);
            }
        }
    }

    /** The written collection that a node is, if it is still of that shape. */
    int collectionOf(int node) {
        int item = content.writtenItemOf(node);
        return item != Outline.NONE && Draft.Shape.of(outline.kind(item)) == draft.shape(node) ? item : Outline.NONE;
    }

    boolean isEmpty(int node) {
        return draft.anyLabel(node) == null && !(merges.isHeir(node) && draft.shape(node) == Draft.Shape.MAP);
    }

    /** @param model a collection of the same shape, whose entries show the style where the node has no old ones */
    List<Entry> of(int node, int model) {
        int item = collectionOf(node);
        return item == Outline.NONE || outline.next(item) == item + 1 ? fresh(node, model) : edited(node, item);
    }

    private List<Entry> fresh(int node, int model) {
        Map<Label, Integer> byKey = new HashMap<>();
        int first = Outline.NONE;
        if (model != Outline.NONE && outline.next(model) > model + 1) {
            first = outline.kind(model).isMap() ? Outline.NONE : model + 1;
            if (outline.kind(model).isMap()) {
                outline.children(model).forEach(key -> byKey.put(content.labelOf(key), key + 1));
            }
        }
        List<Entry> entries = new ArrayList<>();
        int previous = first;
        for (Draft.Link link : draft.links(node)) {
            previous = byKey.getOrDefault(link.label(), previous);
            entries.add(new Entry(link.label(), link.target(), movedItem(link), 0, previous));
        }
        return entries;
    }

    private List<Entry> edited(int node, int item) {
        IntList children = outline.children(item);
        int keys = outline.kind(item).isMap() ? 1 : 0;
        Draft.Changes changes = draft.changesAt(node);
        Map<Label, Draft.Link> replacements = replacements(node);
        List<Entry> entries = new ArrayList<>();
        BiConsumer<List<Draft.Link>, Integer> addNew = (links, place) -> links.stream()
                .filter(link -> !replacements.containsKey(link.label()))
                .map(link ->
                        new Entry(link.label(), link.target(), movedItem(link), place, children.getInt(place) + keys))
                .forEach(entries::add);
        addNew.accept(changes.insertedAfter(Edit.Insert.FIRST), 0);
        int edge = draft.firstEdge(node);
        for (int place = 0; place < children.size(); place++) {
            int child = children.getInt(place);
            if (outline.kind(child) == Kind.MERGE) {
                entries.add(new Entry(content.labelOf(child), merges.merged(node), child, place, Outline.NONE));
                for (; edge < draft.endEdge(node) && merges.isInherited(edge); edge++) {
                    addNew.accept(changes.insertedAfter(edge), place);
                }
                continue;
            }
            Draft.Link link = changes.deleted().contains(edge)
                    ? replacements.get(content.graph().label(edge))
                    : draft.link(node, edge);
            if (link != null) {
                entries.add(new Entry(link.label(), link.target(), child, place, child + keys));
            }
            addNew.accept(changes.insertedAfter(edge++), place);
        }
        addNew.accept(changes.insertedAfter(Edit.Insert.LAST), children.size() - 1);
        return merges.isHeir(node) ? withOverrides(node, entries, children.size() - 1) : entries;
    }

    /** New members under the key of a deleted one. Each takes that one's place, which keeps its comments. */
    private Map<Label, Draft.Link> replacements(int node) {
        Map<Label, Integer> deleted = new HashMap<>();
        for (int edge : draft.changesAt(node).deleted()) {
            if (!merges.isInherited(edge) && content.graph().label(edge) instanceof Label.Symbol) {
                deleted.put(content.graph().label(edge), edge);
            }
        }
        Map<Label, Draft.Link> replacements = new HashMap<>();
        for (Draft.Link link : draft.newLinks(node)) {
            if (link.edge() == Outline.NONE
                    && deleted.containsKey(link.label())
                    && !movable.containsKey(link.target())) {
                replacements.put(link.label(), link);
            }
        }
        return replacements;
    }

    /** An heir writes a member that it did not have in its text only if {@code <<} would give it something else. */
    private List<Entry> withOverrides(int heir, List<Entry> entries, int last) {
        Map<Label, Draft.Link> offered = merges.offered(draft, heir);
        Predicate<Draft.Link> isOffered = link -> {
            Draft.Link original = offered.get(link.label());
            return original != null && Sameness.holds(draft, link.target(), original.target());
        };
        IntSet own = new IntOpenHashSet(outline.children(content.itemOf(heir)));
        entries.removeIf(entry -> !own.contains(entry.item())
                && isOffered.test(new Draft.Link(entry.label(), entry.target(), Outline.NONE)));
        for (Draft.Link link : draft.links(heir)) {
            if (link.edge() != Outline.NONE && merges.isInherited(link.edge()) && !isOffered.test(link)) {
                entries.add(new Entry(
                        link.label(), link.target(), Outline.NONE, last, content.itemOfEdge(link.edge()) + 1));
            }
        }
        return entries;
    }

    /** The old keys and elements that move into a node from other collections. */
    IntStream arrivingAt(int node) {
        int item = content.writtenItemOf(node);
        return draft.newLinks(node).stream()
                .filter(link -> link.edge() == Outline.NONE && movable.containsKey(link.target()))
                .flatMapToInt(link -> movable.get(link.target()).intStream())
                .filter(entry -> item == Outline.NONE || geometry.parent(entry) != item);
    }

    private void addMovable(int edge) {
        if (!merges.isInherited(edge)) {
            movable.computeIfAbsent(content.graph().target(edge), key -> new IntArrayList())
                    .add(content.itemOfEdge(edge));
        }
    }

    private int movedItem(Draft.Link link) {
        IntArrayList items = link.edge() == Outline.NONE ? movable.get(link.target()) : null;
        return items == null || items.isEmpty() ? Outline.NONE : items.popInt();
    }
}
