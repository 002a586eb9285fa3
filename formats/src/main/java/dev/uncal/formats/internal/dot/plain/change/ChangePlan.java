package dev.uncal.formats.internal.dot.plain.change;

import dev.uncal.formats.internal.dot.plain.model.Block;
import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.plain.model.ElementLink;
import dev.uncal.formats.internal.dot.plain.model.IndexedModel;
import dev.uncal.formats.internal.dot.plain.model.LinkRole;
import dev.uncal.formats.internal.dot.plain.model.ResolvedStatement;
import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import io.vavr.collection.Set;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenHashSet;
import it.unimi.dsi.fastutil.objects.ObjectSet;
import java.util.List;

/**
 * What some edits mean for a DOT graph. It holds only the elements that the edits come near, so it takes time in
 * proportion to those. Edits that already have their implied ones appended mean the same.
 */
public final class ChangePlan {
    public final IndexedModel original;
    public final Delta delta;
    /** The links that the edits remove. */
    final ObjectSet<ElementLink> removed = new ObjectLinkedOpenHashSet<>();
    /** The links that the edits add, each with the old edge that it follows. Aliases are replaced by their originals. */
    final Object2IntMap<ElementLink> added = new Object2IntLinkedOpenHashMap<>();
    /** New nodes that only name another one, as in {@code head: {name: "b"}}, each with that node. */
    final Int2IntMap aliases = new Int2IntLinkedOpenHashMap();
    /** The links that the edits add to aliases. */
    final ObjectSet<ElementLink> aliasLinks = new ObjectLinkedOpenHashSet<>();

    private final Int2ObjectMap<PlannedElement> elements = new Int2ObjectLinkedOpenHashMap<>();

    private ChangePlan(IndexedModel original, Delta delta) {
        this.original = original;
        this.delta = delta;
    }

    /** Throws an {@link UncalException} if no DOT text could hold the result. */
    public static ChangePlan of(IndexedModel original, Delta delta) {
        ChangePlan plan = new ChangePlan(original, delta);
        new EditScanner(plan).run();
        new LinkResolver(plan).run();
        new EndpointGroups(plan).run();
        new InheritedDefaults(plan).run();
        new ClusterLinks(plan).run();
        plan.touchOrphans();
        new PlanChecker(plan).check();
        return plan;
    }

    /** The members of a deleted subgraph stay, but may lose their statements with it. */
    private void touchOrphans() {
        for (PlannedElement planned : touched()) {
            if (planned.deleted && planned.kind == ElementKind.GRAPH && planned.old != null) {
                planned.old.members.forEach(member -> get(member.id));
            }
        }
    }

    public PlannedElement get(int id) {
        return elements.computeIfAbsent(id, unseen -> new PlannedElement(original.model.get(id)));
    }

    /** The edges that give an element's name and attributes after the edits: the old ones, then the new. */
    IntList fieldsOf(PlannedElement element) {
        IntList fields = new IntArrayList();
        if (element.old != null) {
            int end = original.endOfFields(element.old);
            for (int edge = original.graph.firstEdge(element.id); edge < end; edge++) {
                fields.add(edge);
            }
        }
        fields.addAll(delta.newEdgesAt(element.id));
        fields.removeIf(edge -> delta.isDeleted(edge) || LinkRole.of(element.kind, delta.label(edge)) != null);
        return fields;
    }

    boolean knows(int id) {
        return elements.containsKey(id);
    }

    void add(PlannedElement planned) {
        elements.put(planned.id, planned);
    }

    /** The elements that may have changed so far, without aliases. */
    public List<PlannedElement> touched() {
        return elements.values().stream()
                .filter(planned -> !aliases.containsKey(planned.id))
                .toList();
    }

    public List<PlannedElement> living(ElementKind kind) {
        return touched().stream()
                .filter(planned -> planned.kind == kind && !planned.deleted)
                .toList();
    }

    public boolean isDeleted(int id) {
        return knows(id) && get(id).deleted;
    }

    /** A graph, or if that is deleted the nearest one around it that is not. */
    public int surviving(int graph) {
        int at = graph;
        while (isDeleted(at)) {
            at = get(at).parent;
        }
        return at;
    }

    public int parentOf(int subgraph) {
        return surviving(get(subgraph).parent);
    }

    public Set<Integer> subgraphsOf(PlannedElement member) {
        return member.within.filter(subgraph -> !isDeleted(subgraph));
    }

    /** The graphs that hold a node or edge and have no subgraph that does. */
    public Set<Integer> containersOf(PlannedElement member) {
        Set<Integer> all = subgraphsOf(member);
        return all.add(DotElement.ROOT).diff(all.map(this::parentOf));
    }

    /** The graph that a new element is written in. */
    public int containerOf(PlannedElement planned) {
        return planned.kind == ElementKind.GRAPH
                ? parentOf(planned.id)
                : containersOf(planned).head();
    }

    public boolean holds(int graph, int member) {
        return !isDeleted(member)
                && (graph == DotElement.ROOT || get(member).within.contains(graph));
    }

    /** Whether a block is an edge's end and its subgraph is deleted, so that all its text goes. */
    public boolean isDissolved(Block block) {
        Block at = block;
        while (at != null && isDeleted(at.owner.id)) {
            if (at.user != null) {
                return true;
            }
            at = at.outer;
        }
        return false;
    }

    /** Whether an edge needs a new statement, since the old ones cannot be made to say what it is now. */
    public boolean isRestated(PlannedElement edge) {
        DotElement old = edge.old;
        if (old == null) {
            return true;
        }
        boolean mayMerge = old.statements.size() > 1 || old.attributes.containsKey(ResolvedStatement.KEY);
        return (edge.isRetargeted() && mayMerge)
                || !subgraphsOf(edge).equals(old.within.filter(subgraph -> !isDeleted(subgraph)))
                || old.statements.stream().anyMatch(resolved -> isDissolved(resolved.block));
    }

    /** Whether one attribute list can still serve all the edges of a statement. */
    public boolean changesAlike(ResolvedStatement resolved) {
        return resolved.hops.stream()
                .allMatch(hop -> hop.ports().isEmpty()
                        && hop.edge().statements.size() == 1
                        && get(hop.edge().id)
                                .attributes
                                .equals(get(resolved.hops.get(0).edge().id).attributes));
    }

    UncalException objection(PlannedElement about, String message, String hint) {
        int place = about.old == null ? original.model.root().place : about.old.place;
        return UncalException.badInput(Diagnostic.at(DotText.tokenAt(original.model.source(), place), message)
                .withHint(hint));
    }
}
