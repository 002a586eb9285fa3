package dev.uncal.formats.internal.dot.plain;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The third step of a revision. A group such as <code>a -&gt; {b c}</code> is a subgraph, but is written only for its
 * edges. So it loses a node with that node's edges, and goes when its edges need statements of their own.
 */
final class Groups {
    private final Revision revision;
    private final IntSet growing = new IntOpenHashSet();

    Groups(Revision revision) {
        this.revision = revision;
    }

    void run() {
        revision.added.keySet().forEach(link -> growing.add(link.source()));
        revision.touched().stream()
                .filter(edge -> edge.kind == Kind.EDGE && edge.old != null && (edge.deleted || isChanged(edge)))
                .flatMap(edge -> Objects.requireNonNull(edge.old).clauses.stream())
                .distinct()
                .toList()
                .forEach(this::settle);
    }

    private void settle(Clause clause) {
        List<Block> groups = clause.groups.stream().filter(this::isOnlyAGroup).toList();
        if (groups.isEmpty()) {
            return;
        }
        HashSet<Clause.End> idle = new HashSet<>(clause.ends);
        idle.removeIf(end -> !groups.contains(end.group()));
        for (Clause.Hop hop : clause.hops) {
            if (!revision.isDeleted(hop.edge().id)) {
                idle.remove(hop.tail());
                idle.remove(hop.head());
            }
        }
        if (survivesWithout(idle, clause, groups)) {
            for (Clause.End end : idle) {
                Intent node = revision.get(end.node().id);
                node.within = node.within.remove(Objects.requireNonNull(end.group()).owner.id);
            }
        } else {
            groups.forEach(group -> revision.get(group.owner.id).deleted = true);
        }
    }

    private boolean survivesWithout(Set<Clause.End> idle, Clause clause, List<Block> groups) {
        boolean alike = revision.changesAlike(clause);
        for (Clause.Hop hop : clause.hops) {
            Intent edge = revision.get(hop.edge().id);
            boolean fits = edge.deleted
                    ? idle.contains(hop.tail()) || idle.contains(hop.head())
                    : !isMoved(edge) && (alike || !edge.changesAttributes());
            if (!fits) {
                return false;
            }
        }
        return groups.stream()
                .allMatch(group ->
                        clause.ends.stream().anyMatch(end -> group.equals(end.group()) && !idle.contains(end)));
    }

    private boolean isOnlyAGroup(Block block) {
        Intent subgraph = revision.get(block.owner.id);
        return block.isGroup()
                && subgraph.name == null
                && !growing.contains(subgraph.id)
                && !subgraph.changesAttributes();
    }

    private boolean isChanged(Intent edge) {
        return isMoved(edge) || edge.changesAttributes();
    }

    private boolean isMoved(Intent edge) {
        return edge.isRetargeted() || revision.isRestated(edge);
    }
}
