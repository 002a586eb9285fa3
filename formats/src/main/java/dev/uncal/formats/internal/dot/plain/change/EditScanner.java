package dev.uncal.formats.internal.dot.plain.change;

import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.plain.model.ElementLink;
import dev.uncal.formats.internal.dot.plain.model.IndexedModel;
import dev.uncal.formats.internal.dot.plain.model.LinkRole;
import dev.uncal.lang.edit.Delta;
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

/** The first step of a plan: finds the elements that the edits touch or make, and reads their names and attributes. */
final class EditScanner {
    private final ChangePlan plan;
    private final IndexedModel original;
    private final Delta delta;
    private final List<Edit.Insert> links = new ArrayList<>();
    private final Deque<PlannedElement> work = new ArrayDeque<>();

    EditScanner(ChangePlan plan) {
        this.plan = plan;
        this.original = plan.original;
        this.delta = plan.delta;
    }

    void run() {
        delta.deletedEdges().forEach(this::noteChange);
        delta.editedEdges().intStream().filter(delta::isRenamed).distinct().forEach(this::noteChange);
        for (int edge : delta.editedEdges()) {
            if (delta.isNewEdge(edge) && delta.isOld(delta.source(edge))) {
                plan.get(original.ownerOf(delta.source(edge)));
            }
        }
        work.addAll(plan.touched());
        while (!work.isEmpty()) {
            PlannedElement source = work.remove();
            delta.insertedFrom(source.id).forEach(insert -> noteLink(source, insert));
        }
        for (PlannedElement planned : plan.touched()) {
            planned.deleted =
                    plan.removed.contains(new ElementLink(DotElement.ROOT, LinkRole.listing(planned.kind), planned.id));
            if (!planned.deleted) {
                readFields(planned);
            }
        }
        findAliases();
        links.forEach(this::register);
    }

    private void noteChange(int edge) {
        int source = original.graph.source(edge);
        int target = original.graph.target(edge);
        PlannedElement owner = plan.get(original.ownerOf(source));
        if (!original.isElement(source)) {
            return;
        }
        LinkRole role = LinkRole.of(owner.kind, original.graph.label(edge));
        if (role != null) {
            plan.removed.add(new ElementLink(source, role, plan.get(target).id));
        }
        Label label = delta.label(edge);
        if (!delta.isDeleted(edge) && !noteLink(owner, new Edit.Insert(source, label, target, edge)) && role != null) {
            throw plan.objection(owner, role.label + " cannot become " + label, "it is structure, not an attribute");
        }
    }

    /** False if the new edge is no link. */
    private boolean noteLink(PlannedElement source, Edit.Insert insert) {
        LinkRole role = LinkRole.of(source.kind, insert.label());
        if (role == null) {
            return false;
        }
        int target = insert.target();
        if (!delta.isOld(target) && !plan.knows(target)) {
            plan.add(new PlannedElement(target, role.target));
            work.add(plan.get(target));
        }
        boolean isElement = !delta.isOld(target) || (original.isElement(target) && target != DotElement.ROOT);
        if (!isElement || plan.get(target).kind != role.target) {
            throw plan.objection(
                    source,
                    "the " + role.label + " of " + source + " is no " + role.target.noun(),
                    "an attribute of that name is spelled _" + role.label);
        }
        links.add(insert);
        return true;
    }

    private void readFields(PlannedElement planned) {
        Map<Label, Label> fields = LinkedHashMap.empty();
        for (int edge : plan.fieldsOf(planned)) {
            Label key = delta.label(edge);
            if (fields.containsKey(key)) {
                throw plan.objection(
                        planned, planned + " would have " + key + " twice", "change the value that it has");
            }
            fields = fields.put(key, valueOf(planned, edge));
        }
        if (planned.id == DotElement.ROOT) {
            fields = withoutFlag(planned, fields, ElementKind.DIRECTED, original.model.directed());
            fields = withoutFlag(planned, fields, ElementKind.STRICT, original.model.strict());
        }
        planned.name = null;
        planned.attributes = LinkedHashMap.empty();
        fields.forEach((key, value) -> setField(planned, key, value));
        planned.stated = planned.attributes;
        if (planned.kind == ElementKind.NODE && planned.name == null) {
            throw plan.objection(planned, planned + " would have no name", "every node of a DOT graph has one");
        }
    }

    private Label valueOf(PlannedElement planned, int field) {
        int value = original.isElement(delta.target(field)) ? Delta.NONE : delta.onlyEdge(delta.target(field));
        if (value == Delta.NONE || !delta.isEmpty(delta.target(value))) {
            throw plan.objection(
                    planned, delta.label(field) + " of " + planned + " would not be one value", "give it one string");
        }
        return delta.label(value);
    }

    private Map<Label, Label> withoutFlag(PlannedElement root, Map<Label, Label> fields, Label flag, boolean value) {
        if (!fields.get(flag).contains(Label.of(value))) {
            throw plan.objection(
                    root, "a put cannot change whether the graph is " + flag, "change the graph's first line itself");
        }
        return fields.remove(flag);
    }

    private void setField(PlannedElement planned, Label key, Label value) {
        String attribute = planned.kind.attributeOf(key);
        if (!(value instanceof Label.Text text)) {
            throw plan.objection(
                    planned,
                    key + " of " + planned + " would be " + value + ", but DOT's values are strings",
                    "put it in quotes");
        } else if (attribute != null) {
            planned.attributes = planned.attributes.put(attribute, text.value());
        } else if (key.equals(ElementKind.NAME)) {
            planned.name = text.value();
        } else {
            throw plan.objection(
                    planned, planned + " cannot have the attribute " + key, "an attribute's name is a symbol");
        }
    }

    /** Of the nodes with one name, those that the root does not list stand for the one that it does, or for the first. */
    private void findAliases() {
        IntSet listed = new IntOpenHashSet();
        links.stream().filter(link -> link.source() == DotElement.ROOT).forEach(link -> listed.add(link.target()));
        Predicate<PlannedElement> isListed = node -> node.old != null || listed.contains(node.id);
        List<PlannedElement> nodes = new ArrayList<>(plan.living(ElementKind.NODE));
        nodes.sort(Comparator.comparing(node -> !isListed.test(node)));
        Object2IntMap<String> byName = new Object2IntOpenHashMap<>();
        IntSet touched = new IntOpenHashSet(
                plan.touched().stream().map(planned -> planned.id).toList());
        for (PlannedElement node : nodes) {
            String name = Objects.requireNonNull(node.name);
            int old = original.model.nodesByName().getOrDefault(name, node.id);
            int first = byName.computeIfAbsent(name, unseen -> touched.contains(old) ? node.id : old);
            if (first != node.id && isListed.test(node)) {
                throw plan.objection(
                        plan.get(first), "two nodes would be named '" + name + "'", "DOT would take them for one");
            } else if (first != node.id) {
                plan.aliases.put(node.id, plan.get(first).id);
            }
        }
    }

    private void register(Edit.Insert insert) {
        LinkRole role = Objects.requireNonNull(LinkRole.of(plan.get(insert.source()).kind, insert.label()));
        int target = plan.aliases.getOrDefault(insert.target(), insert.target());
        ElementLink link = new ElementLink(insert.source(), role, target);
        if (plan.aliases.containsKey(insert.source())) {
            plan.aliasLinks.add(link);
        } else if (plan.added.containsKey(link) || (original.has(link) && !plan.removed.contains(link))) {
            throw plan.objection(plan.get(target), plan.get(target) + " would be listed twice", "keep one of the two");
        } else if (original.has(link) && role.owner != ElementKind.EDGE) {
            throw plan.objection(
                    plan.get(target),
                    "a put cannot move " + plan.get(target) + " to another place in the order",
                    "the order is that of the statements; move those in the file itself");
        } else {
            plan.added.put(link, insert.after());
        }
    }
}
