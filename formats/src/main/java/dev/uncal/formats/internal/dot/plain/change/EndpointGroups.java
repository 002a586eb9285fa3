package dev.uncal.formats.internal.dot.plain.change;

import dev.uncal.formats.internal.dot.plain.model.Block;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.plain.model.ResolvedStatement;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The third step of a plan. A group such as <code>a -&gt; {b c}</code> is a subgraph, but is written only for its
 * edges. So it loses a node with that node's edges, and goes when its edges need statements of their own.
 */
final class EndpointGroups {
    private final ChangePlan plan;
    private final IntSet growing = new IntOpenHashSet();

    EndpointGroups(ChangePlan plan) {
        this.plan = plan;
    }

    void run() {
        plan.added.keySet().forEach(link -> growing.add(link.source()));
        plan.touched().stream()
                .filter(edge -> edge.kind == ElementKind.EDGE && edge.old != null && (edge.deleted || isChanged(edge)))
                .flatMap(edge -> Objects.requireNonNull(edge.old).statements.stream())
                .distinct()
                .toList()
                .forEach(this::settle);
    }

    private void settle(ResolvedStatement resolved) {
        List<Block> groups = resolved.groups.stream().filter(this::isOnlyAGroup).toList();
        if (groups.isEmpty()) {
            return;
        }
        HashSet<ResolvedStatement.End> idle = new HashSet<>(resolved.ends);
        idle.removeIf(end -> !groups.contains(end.group()));
        for (ResolvedStatement.Hop hop : resolved.hops) {
            if (!plan.isDeleted(hop.edge().id)) {
                idle.remove(hop.tail());
                idle.remove(hop.head());
            }
        }
        if (survivesWithout(idle, resolved, groups)) {
            for (ResolvedStatement.End end : idle) {
                PlannedElement node = plan.get(end.node().id);
                node.within = node.within.remove(Objects.requireNonNull(end.group()).owner.id);
            }
        } else {
            groups.forEach(group -> plan.get(group.owner.id).deleted = true);
        }
    }

    private boolean survivesWithout(Set<ResolvedStatement.End> idle, ResolvedStatement resolved, List<Block> groups) {
        boolean alike = plan.changesAlike(resolved);
        for (ResolvedStatement.Hop hop : resolved.hops) {
            PlannedElement edge = plan.get(hop.edge().id);
            boolean fits = edge.deleted
                    ? idle.contains(hop.tail()) || idle.contains(hop.head())
                    : !isMoved(edge) && (alike || !edge.changesAttributes());
            if (!fits) {
                return false;
            }
        }
        return groups.stream()
                .allMatch(group ->
                        resolved.ends.stream().anyMatch(end -> group.equals(end.group()) && !idle.contains(end)));
    }

    private boolean isOnlyAGroup(Block block) {
        PlannedElement subgraph = plan.get(block.owner.id);
        return block.isGroup()
                && subgraph.name == null
                && !growing.contains(subgraph.id)
                && !subgraph.changesAttributes();
    }

    private boolean isChanged(PlannedElement edge) {
        return isMoved(edge) || edge.changesAttributes();
    }

    private boolean isMoved(PlannedElement edge) {
        return edge.isRetargeted() || plan.isRestated(edge);
    }
}
