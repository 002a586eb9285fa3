package dev.uncal.formats.internal.dot.plain;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** The first step of a revision: finds the elements that the edits touch or make, and reads their names and attributes. */
final class Survey {
    private final Revision revision;
    private final Original original;
    private final Overlay overlay;
    private final List<Edit.Insert> links = new ArrayList<>();
    private final Deque<Intent> work = new ArrayDeque<>();

    Survey(Revision revision) {
        this.revision = revision;
        this.original = revision.original;
        this.overlay = revision.overlay;
    }

    void run() {
        overlay.changedEdges().forEach(this::noteChange);
        for (int node : overlay.nodesWithInsertions()) {
            if (!original.isNew(node)) {
                revision.get(original.ownerOf(node));
            }
        }
        work.addAll(revision.touched());
        while (!work.isEmpty()) {
            Intent source = work.remove();
            overlay.insertionsAt(source.id).forEach(insert -> noteLink(source, insert));
        }
        for (Intent intent : revision.touched()) {
            intent.deleted = revision.removed.contains(new Link(Element.ROOT, Role.listing(intent.kind), intent.id));
            if (!intent.deleted) {
                readFields(intent);
            }
        }
        findTwins();
        links.forEach(this::register);
    }

    private void noteChange(int edge) {
        int source = original.graph.source(edge);
        int target = original.graph.target(edge);
        Intent owner = revision.get(original.ownerOf(source));
        if (!original.isElement(source)) {
            return;
        }
        Role role = Role.of(owner.kind, original.graph.label(edge));
        if (role != null) {
            revision.removed.add(new Link(source, role, revision.get(target).id));
        }
        Label label = overlay.labelOf(edge);
        if (label != null && !noteLink(owner, new Edit.Insert(source, label, target, edge)) && role != null) {
            throw revision.objection(
                    owner, role.label + " cannot become " + label, "it is structure, not an attribute");
        }
    }

    /** False if the new edge is no link. */
    private boolean noteLink(Intent source, Edit.Insert insert) {
        Role role = Role.of(source.kind, insert.label());
        if (role == null) {
            return false;
        }
        int target = insert.target();
        if (original.isNew(target) && !revision.knows(target)) {
            revision.add(new Intent(target, role.target));
            work.add(revision.get(target));
        }
        boolean isElement = original.isNew(target) || (original.isElement(target) && target != Element.ROOT);
        if (!isElement || revision.get(target).kind != role.target) {
            throw revision.objection(
                    source,
                    "the " + role.label + " of " + source + " is no " + role.target.noun(),
                    "an attribute of that name is spelled _" + role.label);
        }
        links.add(insert);
        return true;
    }

    private void readFields(Intent intent) {
        List<Overlay.Arc> arcs = intent.old == null
                ? overlay.arcs(intent.id)
                : overlay.arcs(intent.id, original.graph.firstEdge(intent.id), original.endOfFields(intent.old));
        Map<Label, Label> fields = LinkedHashMap.empty();
        for (Overlay.Arc arc : arcs) {
            if (Role.of(intent.kind, arc.label()) != null) {
                continue;
            } else if (fields.containsKey(arc.label())) {
                throw revision.objection(
                        intent, intent + " would have " + arc.label() + " twice", "change the value that it has");
            }
            fields = fields.put(arc.label(), valueOf(intent, arc));
        }
        if (intent.id == Element.ROOT) {
            fields = withoutFlag(intent, fields, Kind.DIRECTED, original.outline.directed());
            fields = withoutFlag(intent, fields, Kind.STRICT, original.outline.strict());
        }
        intent.name = null;
        intent.attributes = LinkedHashMap.empty();
        fields.forEach((key, value) -> setField(intent, key, value));
        intent.stated = intent.attributes;
        if (intent.kind == Kind.NODE && intent.name == null) {
            throw revision.objection(intent, intent + " would have no name", "every node of a DOT graph has one");
        }
    }

    private Label valueOf(Intent intent, Overlay.Arc field) {
        List<Overlay.Arc> values = original.isElement(field.target()) ? List.of() : overlay.arcs(field.target());
        if (values.size() != 1 || !overlay.arcs(values.get(0).target()).isEmpty()) {
            throw revision.objection(
                    intent, field.label() + " of " + intent + " would not be one value", "give it one string");
        }
        return values.get(0).label();
    }

    private Map<Label, Label> withoutFlag(Intent root, Map<Label, Label> fields, Label flag, boolean value) {
        if (!fields.get(flag).contains(Label.of(value))) {
            throw revision.objection(
                    root, "a put cannot change whether the graph is " + flag, "change the graph's first line itself");
        }
        return fields.remove(flag);
    }

    private void setField(Intent intent, Label key, Label value) {
        String attribute = intent.kind.attributeOf(key);
        if (!(value instanceof Label.Text text)) {
            throw revision.objection(
                    intent,
                    key + " of " + intent + " would be " + value + ", but DOT's values are strings",
                    "put it in quotes");
        } else if (attribute != null) {
            intent.attributes = intent.attributes.put(attribute, text.value());
        } else if (key.equals(Kind.NAME)) {
            intent.name = text.value();
        } else {
            throw revision.objection(
                    intent, intent + " cannot have the attribute " + key, "an attribute's name is a symbol");
        }
    }

    /** Of the nodes with one name, those that the root does not list stand for the one that it does, or for the first. */
    private void findTwins() {
        IntSet listed = new IntOpenHashSet();
        links.stream().filter(link -> link.source() == Element.ROOT).forEach(link -> listed.add(link.target()));
        Predicate<Intent> isListed = node -> node.old != null || listed.contains(node.id);
        List<Intent> nodes = new ArrayList<>(revision.living(Kind.NODE));
        nodes.sort(Comparator.comparing(node -> !isListed.test(node)));
        Object2IntMap<String> byName = new Object2IntOpenHashMap<>();
        IntSet touched = new IntOpenHashSet(
                revision.touched().stream().map(intent -> intent.id).toList());
        for (Intent node : nodes) {
            String name = Objects.requireNonNull(node.name);
            int old = original.outline.nodesByName().getOrDefault(name, node.id);
            int first = byName.computeIfAbsent(name, unseen -> touched.contains(old) ? node.id : old);
            if (first != node.id && isListed.test(node)) {
                throw revision.objection(
                        revision.get(first), "two nodes would be named '" + name + "'", "DOT would take them for one");
            } else if (first != node.id) {
                revision.twins.put(node.id, revision.get(first).id);
            }
        }
    }

    private void register(Edit.Insert insert) {
        Role role = Objects.requireNonNull(Role.of(revision.get(insert.source()).kind, insert.label()));
        int target = revision.twins.getOrDefault(insert.target(), insert.target());
        Link link = new Link(insert.source(), role, target);
        if (revision.twins.containsKey(insert.source())) {
            revision.twinLinks.add(link);
        } else if (revision.added.containsKey(link) || (original.has(link) && !revision.removed.contains(link))) {
            throw revision.objection(
                    revision.get(target), revision.get(target) + " would be listed twice", "keep one of the two");
        } else if (original.has(link) && role.owner != Kind.EDGE) {
            throw revision.objection(
                    revision.get(target),
                    "a put cannot move " + revision.get(target) + " to another place in the order",
                    "the order is that of the statements; move those in the file itself");
        } else {
            revision.added.put(link, insert.after());
        }
    }
}
