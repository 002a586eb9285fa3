package dev.uncal.formats.internal.dot.plain.change;

import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.plain.model.ElementLink;
import dev.uncal.formats.internal.dot.plain.model.IndexedModel;
import dev.uncal.formats.internal.dot.plain.model.LinkRole;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenHashSet;
import it.unimi.dsi.fastutil.objects.ObjectSet;
import java.util.ArrayList;
import java.util.List;

/** The edits that take the graph from what some edits make of it to what they mean. */
public final class DotImpliedEdits {
    private final ChangePlan plan;
    private final IndexedModel original;
    private final Delta delta;
    private final List<Edit> edits = new ArrayList<>();
    private final ObjectSet<ElementLink> wanted = new ObjectLinkedOpenHashSet<>();
    private int nodeCount;

    private DotImpliedEdits(ChangePlan plan) {
        this.plan = plan;
        this.original = plan.original;
        this.delta = plan.delta;
        this.nodeCount = delta.nodeCount();
    }

    /** Throws an {@link UncalException} if they would have to undo one of the edits. */
    public static Seq<Edit> of(ChangePlan plan) {
        return new DotImpliedEdits(plan).find();
    }

    private Seq<Edit> find() {
        for (int node : plan.aliases.values()) {
            if (delta.isOld(node)) {
                original.model.get(node).members.forEach(edge -> plan.get(edge.id));
            }
        }
        for (PlannedElement planned : plan.touched()) {
            if (!planned.deleted) {
                int parent = planned.isSubgraph() ? plan.parentOf(planned.id) : DotElement.ROOT;
                wanted.addAll(links(planned, plan.subgraphsOf(planned).add(parent)));
                setAttributes(planned, planned.attributes);
            }
        }
        plan.touched().forEach(this::dropLinks);
        addLinks();
        completeAliases();
        return Vector.ofAll(edits);
    }

    /** The links that say where an element is. */
    private static List<ElementLink> links(PlannedElement planned, Set<Integer> graphs) {
        List<ElementLink> links = new ArrayList<>();
        if (planned.id != DotElement.ROOT) {
            graphs.add(DotElement.ROOT)
                    .forEach(graph -> links.add(new ElementLink(graph, LinkRole.listing(planned.kind), planned.id)));
        }
        if (planned.kind == ElementKind.EDGE) {
            links.add(new ElementLink(planned.id, LinkRole.TAIL, planned.tail));
            links.add(new ElementLink(planned.id, LinkRole.HEAD, planned.head));
            links.add(new ElementLink(planned.tail, LinkRole.OUT, planned.id));
            links.add(new ElementLink(planned.head, LinkRole.IN, planned.id));
        }
        return links;
    }

    private void dropLinks(PlannedElement planned) {
        DotElement old = planned.old;
        if (old != null) {
            for (ElementLink link : links(
                    new PlannedElement(old), old.kind == ElementKind.GRAPH ? TreeSet.of(old.parent) : old.within)) {
                if (!wanted.contains(link) && !plan.removed.contains(link) && !plan.isDeleted(link.source())) {
                    edits.add(new Edit.Delete(original.edgeOf(link)));
                }
            }
        }
    }

    private void addLinks() {
        for (ElementLink link : plan.added.keySet()) {
            if (!wanted.contains(link) && !plan.isDeleted(link.source())) {
                throw contradiction(link, "cannot become");
            }
        }
        for (ElementLink link : wanted) {
            if (plan.isDeleted(link.target()) || plan.isDeleted(link.source())) {
                throw contradiction(link, "cannot be");
            } else if (plan.added.containsKey(link)) {
                continue;
            } else if (plan.removed.contains(link)) {
                throw contradiction(link, "must remain");
            }
            if (!original.has(link)) {
                edits.add(new Edit.Insert(link.source(), link.role().label, link.target(), Edit.Insert.LAST));
            }
        }
    }

    private UncalException contradiction(ElementLink link, String verb) {
        PlannedElement target = plan.get(link.target());
        boolean movesSubgraph = link.role() == LinkRole.SUBGRAPH && !target.deleted;
        return plan.objection(
                target,
                target + " " + verb + " the " + link.role().label + " of " + plan.get(link.source()),
                movesSubgraph ? "a put cannot move a subgraph into another" : "another of the edits says otherwise");
    }

    /** An alias gets all that its original has, so that the two are equal as graphs. */
    private void completeAliases() {
        Int2ObjectMap<IntList> aliasesOf = new Int2ObjectOpenHashMap<>();
        plan.aliases.forEach((alias, node) -> {
            aliasesOf.computeIfAbsent((int) node, unseen -> new IntArrayList()).add((int) alias);
            setAttributes(plan.get(alias), plan.get(node).attributes);
        });
        for (ElementLink link : wanted) {
            for (int alias : aliasesOf.getOrDefault(link.source(), IntList.of())) {
                if (!plan.aliasLinks.contains(new ElementLink(alias, link.role(), link.target()))) {
                    edits.add(new Edit.Insert(alias, link.role().label, link.target(), Edit.Insert.LAST));
                }
            }
        }
        for (ElementLink link : plan.aliasLinks) {
            if (plan.isDeleted(link.target())) {
                throw contradiction(link, "cannot become");
            }
        }
    }

    private void setAttributes(PlannedElement planned, Map<String, String> attributes) {
        if (planned.old != null && !attributes.equals(planned.stated)) {
            for (int field : plan.fieldsOf(planned)) {
                String key = planned.kind.attributeOf(delta.label(field));
                if (key != null && !attributes.get(key).equals(planned.stated.get(key))) {
                    change(planned, field, attributes.get(key));
                }
            }
        }
        attributes.filterKeys(key -> !planned.stated.containsKey(key)).forEach((key, value) -> {
            int node = nodeCount;
            nodeCount += 2;
            edits.add(new Edit.Insert(planned.id, planned.kind.labelOf(key), node, Edit.Insert.LAST));
            edits.add(new Edit.Insert(node, Label.text(value), node + 1, Edit.Insert.LAST));
        });
    }

    private void change(PlannedElement planned, int field, Option<String> value) {
        int valueEdge = delta.onlyEdge(delta.target(field));
        if (delta.isNewEdge(field) || delta.isNewEdge(valueEdge)) {
            throw plan.objection(
                    planned,
                    planned + " inherits " + delta.label(field) + ", and is given it anew",
                    "make one edit of the two");
        }
        edits.add(value.<Edit>fold(() -> new Edit.Delete(field), it -> new Edit.Rename(valueEdge, Label.text(it))));
    }
}
