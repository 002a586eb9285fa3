package dev.uncal.formats.internal.dot.plain;

import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;

/** The second step of a revision: settles the ends of edges, what is deleted, and what each subgraph holds. */
final class Wiring {
    private final Revision revision;
    /** The nodes that the edits give each edge as an end, under a link without a target. */
    private final HashMap<Link, Set<Integer>> claims = new HashMap<>();

    Wiring(Revision revision) {
        this.revision = revision;
    }

    void run() {
        nestSubgraphs();
        revision.added.keySet().forEach(this::noteClaim);
        for (Link link : revision.twinLinks) {
            noteClaim(new Link(revision.twins.get(link.source()), link.role(), link.target()));
        }
        for (Intent node : revision.touched()) {
            if (node.kind == Kind.NODE && node.deleted) {
                edgesOf(node).forEach(edge -> revision.get(edge.id));
            }
        }
        revision.living(Kind.EDGE).forEach(this::settleEnds);
        for (Link link : revision.removed) {
            if (listsMember(link)) {
                leave(revision.get(link.target()), link.source());
            }
        }
        for (Link link : revision.added.keySet()) {
            if (listsMember(link)) {
                enter(revision.get(link.target()), link.source());
            }
        }
        for (Intent edge : revision.living(Kind.EDGE)) {
            for (int subgraph : revision.subgraphsOf(edge)) {
                enter(revision.get(edge.tail), subgraph);
                enter(revision.get(edge.head), subgraph);
            }
        }
    }

    private void nestSubgraphs() {
        List<Intent> subgraphs = new ArrayList<>(revision.living(Kind.GRAPH));
        subgraphs.sort(Comparator.comparingInt(subgraph -> subgraph.id));
        for (Intent subgraph : subgraphs) {
            subgraph.deleted = revision.removed.contains(new Link(subgraph.parent, Role.SUBGRAPH, subgraph.id))
                    && !revision.isDeleted(subgraph.parent);
        }
        for (Link link : revision.added.keySet()) {
            if (link.role() == Role.SUBGRAPH
                    && link.source() != Element.ROOT
                    && revision.original.isNew(link.target())) {
                revision.get(link.target()).parent = link.source();
            }
        }
        for (Intent subgraph : revision.living(Kind.GRAPH)) {
            int depth = 0;
            for (int at = subgraph.id; at != Element.ROOT; at = revision.get(at).parent) {
                if (++depth >= revision.original.limits.maxDepth()) {
                    throw revision.objection(
                            subgraph, subgraph + " would lie inside itself, or too deep", "subgraphs nest as a tree");
                }
            }
        }
    }

    private void noteClaim(Link link) {
        if (link.role().owner == Kind.EDGE) {
            claims.merge(new Link(link.source(), link.role(), Element.NONE), TreeSet.of(link.target()), Set::union);
        } else if (link.role().owner == Kind.NODE && !revision.isDeleted(link.source())) {
            noteClaim(new Link(link.target(), link.role() == Role.OUT ? Role.TAIL : Role.HEAD, link.source()));
        }
    }

    private void settleEnds(Intent edge) {
        Set<Integer> tails = ends(edge, Role.TAIL, Role.OUT, edge.tail);
        Set<Integer> heads = ends(edge, Role.HEAD, Role.IN, edge.head);
        edge.deleted = (tails.isEmpty() && isLetGo(edge, Role.OUT, edge.tail))
                || (heads.isEmpty() && isLetGo(edge, Role.IN, edge.head));
        if (!edge.deleted) {
            edge.tail = single(edge, Role.TAIL, tails);
            edge.head = single(edge, Role.HEAD, heads);
        }
    }

    /** The old end stays unless the edge or the node gives up the other. */
    private Set<Integer> ends(Intent edge, Role forward, Role back, int old) {
        Set<Integer> claimed = claims.getOrDefault(new Link(edge.id, forward, Element.NONE), TreeSet.empty());
        boolean stays = edge.old != null
                && !isLetGo(edge, back, old)
                && !revision.removed.contains(new Link(edge.id, forward, old));
        return stays ? claimed.add(old) : claimed;
    }

    private boolean isLetGo(Intent edge, Role back, int node) {
        return revision.isDeleted(node) || revision.removed.contains(new Link(node, back, edge.id));
    }

    private int single(Intent edge, Role role, Set<Integer> nodes) {
        if (nodes.size() != 1) {
            throw revision.objection(
                    edge,
                    edge + " would have " + (nodes.isEmpty() ? "no " : "more than one ") + role.label,
                    "an edge has one tail and one head");
        }
        return nodes.head();
    }

    private boolean listsMember(Link link) {
        return (link.role() == Role.NODE || link.role() == Role.EDGE)
                && link.source() != Element.ROOT
                && !revision.isDeleted(link.source());
    }

    /** What leaves a subgraph leaves those inside it, and a node takes its edges along. */
    private void leave(Intent member, int subgraph) {
        member.within = member.within.filter(inner -> !liesIn(inner, subgraph));
        for (Element old : edgesOf(member)) {
            Intent edge = revision.get(old.id);
            if (edge.tail == member.id || edge.head == member.id) {
                leave(edge, subgraph);
            }
        }
    }

    private void enter(Intent member, int subgraph) {
        for (int at = subgraph; at != Element.ROOT; at = revision.get(at).parent) {
            member.within = member.within.add(at);
        }
    }

    private boolean liesIn(int inner, int outer) {
        int at = inner;
        while (at != outer && at != Element.ROOT) {
            at = revision.get(at).parent;
        }
        return at == outer;
    }

    private static List<Element> edgesOf(Intent node) {
        return node.old == null ? List.of() : node.old.members;
    }
}
