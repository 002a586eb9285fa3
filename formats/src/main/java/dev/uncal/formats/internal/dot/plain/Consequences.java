package dev.uncal.formats.internal.dot.plain;

import dev.uncal.lang.diagnostic.UncalException;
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
final class Consequences {
    private final Revision revision;
    private final Original original;
    private final List<Edit> edits = new ArrayList<>();
    private final ObjectSet<Link> wanted = new ObjectLinkedOpenHashSet<>();
    private int nodeCount;

    private Consequences(Revision revision) {
        this.revision = revision;
        this.original = revision.original;
        this.nodeCount = revision.overlay.nodeCount();
    }

    /** Throws an {@link UncalException} if they would have to undo one of the edits. */
    static Seq<Edit> of(Revision revision) {
        return new Consequences(revision).find();
    }

    private Seq<Edit> find() {
        for (int node : revision.twins.values()) {
            if (!original.isNew(node)) {
                original.outline.get(node).members.forEach(edge -> revision.get(edge.id));
            }
        }
        for (Intent intent : revision.touched()) {
            if (!intent.deleted) {
                int parent = intent.isSubgraph() ? revision.parentOf(intent.id) : Element.ROOT;
                wanted.addAll(links(intent, revision.subgraphsOf(intent).add(parent)));
                setAttributes(intent, intent.attributes);
            }
        }
        revision.touched().forEach(this::dropLinks);
        addLinks();
        completeTwins();
        return Vector.ofAll(edits);
    }

    /** The links that say where an element is. */
    private static List<Link> links(Intent intent, Set<Integer> graphs) {
        List<Link> links = new ArrayList<>();
        if (intent.id != Element.ROOT) {
            graphs.add(Element.ROOT).forEach(graph -> links.add(new Link(graph, Role.listing(intent.kind), intent.id)));
        }
        if (intent.kind == Kind.EDGE) {
            links.add(new Link(intent.id, Role.TAIL, intent.tail));
            links.add(new Link(intent.id, Role.HEAD, intent.head));
            links.add(new Link(intent.tail, Role.OUT, intent.id));
            links.add(new Link(intent.head, Role.IN, intent.id));
        }
        return links;
    }

    private void dropLinks(Intent intent) {
        Element old = intent.old;
        if (old != null) {
            for (Link link : links(new Intent(old), old.kind == Kind.GRAPH ? TreeSet.of(old.parent) : old.within)) {
                if (!wanted.contains(link) && !revision.removed.contains(link) && !revision.isDeleted(link.source())) {
                    edits.add(new Edit.Delete(original.edgeOf(link)));
                }
            }
        }
    }

    private void addLinks() {
        for (Link link : revision.added.keySet()) {
            if (!wanted.contains(link) && !revision.isDeleted(link.source())) {
                throw contradiction(link, "cannot become");
            }
        }
        for (Link link : wanted) {
            if (revision.isDeleted(link.target()) || revision.isDeleted(link.source())) {
                throw contradiction(link, "cannot be");
            } else if (revision.added.containsKey(link)) {
                continue;
            } else if (revision.removed.contains(link)) {
                throw contradiction(link, "must remain");
            }
            if (!original.has(link)) {
                edits.add(new Edit.Insert(link.source(), link.role().label, link.target(), Edit.Insert.LAST));
            }
        }
    }

    private UncalException contradiction(Link link, String verb) {
        Intent target = revision.get(link.target());
        boolean movesSubgraph = link.role() == Role.SUBGRAPH && !target.deleted;
        return revision.objection(
                target,
                target + " " + verb + " the " + link.role().label + " of " + revision.get(link.source()),
                movesSubgraph ? "a put cannot move a subgraph into another" : "another of the edits says otherwise");
    }

    /** A twin gets all that its original has, so that the two are equal as graphs. */
    private void completeTwins() {
        Int2ObjectMap<IntList> twinsOf = new Int2ObjectOpenHashMap<>();
        revision.twins.forEach((twin, node) -> {
            twinsOf.computeIfAbsent((int) node, unseen -> new IntArrayList()).add((int) twin);
            setAttributes(revision.get(twin), revision.get(node).attributes);
        });
        for (Link link : wanted) {
            for (int twin : twinsOf.getOrDefault(link.source(), IntList.of())) {
                if (!revision.twinLinks.contains(new Link(twin, link.role(), link.target()))) {
                    edits.add(new Edit.Insert(twin, link.role().label, link.target(), Edit.Insert.LAST));
                }
            }
        }
        for (Link link : revision.twinLinks) {
            if (revision.isDeleted(link.target())) {
                throw contradiction(link, "cannot become");
            }
        }
    }

    private void setAttributes(Intent intent, Map<String, String> attributes) {
        if (intent.old != null && !attributes.equals(intent.stated)) {
            int first = original.graph.firstEdge(intent.id);
            for (Overlay.Arc arc : revision.overlay.arcs(intent.id, first, original.endOfFields(intent.old))) {
                String key = intent.kind.attributeOf(arc.label());
                if (key != null && !attributes.get(key).equals(intent.stated.get(key))) {
                    change(intent, arc, attributes.get(key));
                }
            }
        }
        attributes.filterKeys(key -> !intent.stated.containsKey(key)).forEach((key, value) -> {
            int node = nodeCount;
            nodeCount += 2;
            edits.add(new Edit.Insert(intent.id, intent.kind.labelOf(key), node, Edit.Insert.LAST));
            edits.add(new Edit.Insert(node, Label.text(value), node + 1, Edit.Insert.LAST));
        });
    }

    private void change(Intent intent, Overlay.Arc field, Option<String> value) {
        int valueEdge = revision.overlay.arcs(field.target()).get(0).edge();
        if (field.edge() == Element.NONE || valueEdge == Element.NONE) {
            throw revision.objection(
                    intent,
                    intent + " inherits " + field.label() + ", and is given it anew",
                    "make one edit of the two");
        }
        edits.add(value.<Edit>fold(
                () -> new Edit.Delete(field.edge()), it -> new Edit.Rename(valueEdge, Label.text(it))));
    }
}
