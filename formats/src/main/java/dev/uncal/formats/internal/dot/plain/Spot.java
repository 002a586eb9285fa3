package dev.uncal.formats.internal.dot.plain;

import dev.uncal.lang.edit.Edit;
import org.jspecify.annotations.Nullable;

/**
 * Where a new statement goes: beside a sibling, or else last in a block. In a new subgraph, it is that subgraph's spot.
 *
 * @param follows whether it comes after the sibling
 */
record Spot(Block block, @Nullable Clause sibling, boolean follows) {
    /** Next to its neighbour in the order, if that is stated in the same graph. */
    static Spot of(Revision revision, Intent intent) {
        int home = revision.homeOf(intent);
        Original original = revision.original;
        if (original.isNew(home) || intent.kind == Kind.GRAPH || intent.old != null) {
            return lastIn(revision, home);
        }
        Role role = Role.listing(intent.kind);
        int after = revision.added.getOrDefault(new Link(home, role, intent.id), Edit.Insert.LAST);
        int first = original.firstMember(home, role);
        int last = original.lastMember(home, role);
        if (first == Element.NONE) {
            return lastIn(revision, home);
        }
        boolean follows = after == Edit.Insert.LAST || after >= original.edgeOf(new Link(home, role, first));
        boolean isLast = after == Edit.Insert.LAST || after >= original.edgeOf(new Link(home, role, last));
        Element neighbour = original.outline.get(isLast ? last : follows ? original.graph.target(after) : first);
        Clause sibling = intent.kind == Kind.NODE ? neighbour.first : neighbour.clauses.get(0);
        if (sibling == null || sibling.block.owner.id != home || (isLast && sibling.subject != intent.kind)) {
            return lastIn(revision, home);
        }
        return new Spot(sibling.block, sibling, follows);
    }

    static Spot lastIn(Revision revision, int graph) {
        int old = graph;
        while (revision.original.isNew(old)) {
            old = revision.parentOf(old);
        }
        return new Spot(revision.original.outline.get(old).lastBlock(), null, true);
    }

    Defaults defaults() {
        return sibling == null ? block.defaults : sibling.defaults;
    }

    /** An offset that sorts it among the statements. */
    int position() {
        if (sibling == null) {
            return block.brace.start();
        }
        return follows
                ? sibling.statement.extent().end()
                : sibling.statement.extent().start();
    }
}
