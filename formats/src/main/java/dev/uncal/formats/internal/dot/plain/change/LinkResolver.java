package dev.uncal.formats.internal.dot.plain.change;

import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.plain.model.ElementLink;
import dev.uncal.formats.internal.dot.plain.model.LinkRole;
import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;

/** The second step of a plan: settles the ends of edges, what is deleted, and what each subgraph holds. */
final class LinkResolver {
    private final ChangePlan plan;
    /** The nodes that the edits give each edge as an end, under a link without a target. */
    private final HashMap<ElementLink, Set<Integer>> claims = new HashMap<>();

    LinkResolver(ChangePlan plan) {
        this.plan = plan;
    }

    void run() {
        nestSubgraphs();
        plan.added.keySet().forEach(this::noteClaim);
        for (ElementLink link : plan.aliasLinks) {
            noteClaim(new ElementLink(plan.aliases.get(link.source()), link.role(), link.target()));
        }
        for (PlannedElement node : plan.touched()) {
            if (node.kind == ElementKind.NODE && node.deleted) {
                edgesOf(node).forEach(edge -> plan.get(edge.id));
            }
        }
        plan.living(ElementKind.EDGE).forEach(this::settleEnds);
        for (ElementLink link : plan.removed) {
            if (listsMember(link)) {
                leave(plan.get(link.target()), link.source());
            }
        }
        for (ElementLink link : plan.added.keySet()) {
            if (listsMember(link)) {
                enter(plan.get(link.target()), link.source());
            }
        }
        for (PlannedElement edge : plan.living(ElementKind.EDGE)) {
            for (int subgraph : plan.subgraphsOf(edge)) {
                enter(plan.get(edge.tail), subgraph);
                enter(plan.get(edge.head), subgraph);
            }
        }
    }

    private void nestSubgraphs() {
        List<PlannedElement> subgraphs = new ArrayList<>(plan.living(ElementKind.GRAPH));
        subgraphs.sort(Comparator.comparingInt(subgraph -> subgraph.id));
        for (PlannedElement subgraph : subgraphs) {
            subgraph.deleted = plan.removed.contains(new ElementLink(subgraph.parent, LinkRole.SUBGRAPH, subgraph.id))
                    && !plan.isDeleted(subgraph.parent);
        }
        for (ElementLink link : plan.added.keySet()) {
            if (link.role() == LinkRole.SUBGRAPH
                    && link.source() != DotElement.ROOT
                    && !plan.delta.isOld(link.target())) {
                plan.get(link.target()).parent = link.source();
            }
        }
        for (PlannedElement subgraph : plan.living(ElementKind.GRAPH)) {
            int depth = 0;
            for (int at = subgraph.id; at != DotElement.ROOT; at = plan.get(at).parent) {
                if (++depth >= plan.original.limits.maxDepth()) {
                    throw plan.objection(
                            subgraph, subgraph + " would lie inside itself, or too deep", "subgraphs nest as a tree");
                }
            }
        }
    }

    private void noteClaim(ElementLink link) {
        if (link.role().owner == ElementKind.EDGE) {
            claims.merge(
                    new ElementLink(link.source(), link.role(), DotElement.NONE),
                    TreeSet.of(link.target()),
                    Set::union);
        } else if (link.role().owner == ElementKind.NODE && !plan.isDeleted(link.source())) {
            noteClaim(new ElementLink(
                    link.target(), link.role() == LinkRole.OUT ? LinkRole.TAIL : LinkRole.HEAD, link.source()));
        }
    }

    private void settleEnds(PlannedElement edge) {
        Set<Integer> tails = ends(edge, LinkRole.TAIL, LinkRole.OUT, edge.tail);
        Set<Integer> heads = ends(edge, LinkRole.HEAD, LinkRole.IN, edge.head);
        edge.deleted = (tails.isEmpty() && isLetGo(edge, LinkRole.OUT, edge.tail))
                || (heads.isEmpty() && isLetGo(edge, LinkRole.IN, edge.head));
        if (!edge.deleted) {
            edge.tail = single(edge, LinkRole.TAIL, tails);
            edge.head = single(edge, LinkRole.HEAD, heads);
        }
    }

    /** The old end stays unless the edge or the node gives up the other. */
    private Set<Integer> ends(PlannedElement edge, LinkRole forward, LinkRole back, int old) {
        Set<Integer> claimed = claims.getOrDefault(new ElementLink(edge.id, forward, DotElement.NONE), TreeSet.empty());
        boolean stays = edge.old != null
                && !isLetGo(edge, back, old)
                && !plan.removed.contains(new ElementLink(edge.id, forward, old));
        return stays ? claimed.add(old) : claimed;
    }

    private boolean isLetGo(PlannedElement edge, LinkRole back, int node) {
        return plan.isDeleted(node) || plan.removed.contains(new ElementLink(node, back, edge.id));
    }

    private int single(PlannedElement edge, LinkRole role, Set<Integer> nodes) {
        if (nodes.size() != 1) {
            throw plan.objection(
                    edge,
                    edge + " would have " + (nodes.isEmpty() ? "no " : "more than one ") + role.label,
                    "an edge has one tail and one head");
        }
        return nodes.head();
    }

    private boolean listsMember(ElementLink link) {
        return (link.role() == LinkRole.NODE || link.role() == LinkRole.EDGE)
                && link.source() != DotElement.ROOT
                && !plan.isDeleted(link.source());
    }

    /** What leaves a subgraph leaves those inside it, and a node takes its edges along. */
    private void leave(PlannedElement member, int subgraph) {
        member.within = member.within.filter(inner -> !liesIn(inner, subgraph));
        for (DotElement old : edgesOf(member)) {
            PlannedElement edge = plan.get(old.id);
            if (edge.tail == member.id || edge.head == member.id) {
                leave(edge, subgraph);
            }
        }
    }

    private void enter(PlannedElement member, int subgraph) {
        for (int at = subgraph; at != DotElement.ROOT; at = plan.get(at).parent) {
            member.within = member.within.add(at);
        }
    }

    private boolean liesIn(int inner, int outer) {
        int at = inner;
        while (at != outer && at != DotElement.ROOT) {
            at = plan.get(at).parent;
        }
        return at == outer;
    }

    private static List<DotElement> edgesOf(PlannedElement node) {
        return node.old == null ? List.of() : node.old.members;
    }
}
