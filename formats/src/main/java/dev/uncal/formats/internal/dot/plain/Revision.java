package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Edit;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenHashSet;
import it.unimi.dsi.fastutil.objects.ObjectSet;
import java.util.List;

/**
 * What some edits mean for a DOT graph. It holds only the elements that the edits come near, so it takes time in
 * proportion to those. Edits that already have their implied ones appended mean the same.
 */
final class Revision {
    final Original original;
    final Overlay overlay;
    /** The links that the edits remove. */
    final ObjectSet<Link> removed = new ObjectLinkedOpenHashSet<>();
    /** The links that the edits add, each with the old edge that it follows. Twins are replaced by their originals. */
    final Object2IntMap<Link> added = new Object2IntLinkedOpenHashMap<>();
    /** New nodes that only name another one, as in {@code head: {name: "b"}}, each with that node. */
    final Int2IntMap twins = new Int2IntLinkedOpenHashMap();
    /** The links that the edits add to twins. */
    final ObjectSet<Link> twinLinks = new ObjectLinkedOpenHashSet<>();

    private final Int2ObjectMap<Intent> intents = new Int2ObjectLinkedOpenHashMap<>();

    private Revision(Original original, Seq<Edit> edits) {
        this.original = original;
        this.overlay = new Overlay(original.graph, edits);
    }

    /** Throws an {@link UncalException} if no DOT text could hold the result. */
    static Revision of(Original original, Seq<Edit> edits) {
        Revision revision = new Revision(original, edits);
        new Survey(revision).run();
        new Wiring(revision).run();
        new Groups(revision).run();
        new Inheritance(revision).run();
        revision.touchOrphans();
        new Rules(revision).check();
        return revision;
    }

    /** The members of a deleted subgraph stay, but may lose their statements with it. */
    private void touchOrphans() {
        for (Intent intent : touched()) {
            if (intent.deleted && intent.kind == Kind.GRAPH && intent.old != null) {
                intent.old.members.forEach(member -> get(member.id));
            }
        }
    }

    Intent get(int id) {
        return intents.computeIfAbsent(id, unseen -> new Intent(original.outline.get(id)));
    }

    boolean knows(int id) {
        return intents.containsKey(id);
    }

    void add(Intent intent) {
        intents.put(intent.id, intent);
    }

    /** The elements that may have changed so far, without twins. */
    List<Intent> touched() {
        return intents.values().stream()
                .filter(intent -> !twins.containsKey(intent.id))
                .toList();
    }

    List<Intent> living(Kind kind) {
        return touched().stream()
                .filter(intent -> intent.kind == kind && !intent.deleted)
                .toList();
    }

    boolean isDeleted(int id) {
        return knows(id) && get(id).deleted;
    }

    /** A graph, or if that is deleted the nearest one around it that is not. */
    int surviving(int graph) {
        int at = graph;
        while (isDeleted(at)) {
            at = get(at).parent;
        }
        return at;
    }

    int parentOf(int subgraph) {
        return surviving(get(subgraph).parent);
    }

    Set<Integer> subgraphsOf(Intent member) {
        return member.within.filter(subgraph -> !isDeleted(subgraph));
    }

    /** The graphs that hold a node or edge and have no subgraph that does. */
    Set<Integer> homesOf(Intent member) {
        Set<Integer> all = subgraphsOf(member);
        return all.add(Element.ROOT).diff(all.map(this::parentOf));
    }

    /** The graph that a new element is written in. */
    int homeOf(Intent intent) {
        return intent.kind == Kind.GRAPH ? parentOf(intent.id) : homesOf(intent).head();
    }

    boolean holds(int graph, int member) {
        return !isDeleted(member)
                && (graph == Element.ROOT || get(member).within.contains(graph));
    }

    /** Whether a block is an edge's end and its subgraph is deleted, so that all its text goes. */
    boolean isDissolved(Block block) {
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
    boolean isRestated(Intent edge) {
        Element old = edge.old;
        if (old == null) {
            return true;
        }
        boolean mayMerge = old.clauses.size() > 1 || old.attributes.containsKey(Clause.KEY);
        return (edge.isRetargeted() && mayMerge)
                || !subgraphsOf(edge).equals(old.within.filter(subgraph -> !isDeleted(subgraph)))
                || old.clauses.stream().anyMatch(clause -> isDissolved(clause.block));
    }

    /** Whether one attribute list can still serve all the edges of a statement. */
    boolean changesAlike(Clause clause) {
        return clause.hops.stream()
                .allMatch(hop -> hop.ports().isEmpty()
                        && hop.edge().clauses.size() == 1
                        && get(hop.edge().id)
                                .attributes
                                .equals(get(clause.hops.get(0).edge().id).attributes));
    }

    UncalException objection(Intent about, String message, String hint) {
        int place = about.old == null ? original.outline.root().place : about.old.place;
        return UncalException.badInput(Diagnostic.at(DotText.tokenAt(original.outline.source(), place), message)
                .withHint(hint));
    }
}
