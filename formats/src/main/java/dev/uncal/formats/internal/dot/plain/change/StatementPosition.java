package dev.uncal.formats.internal.dot.plain.change;

import dev.uncal.formats.internal.dot.plain.model.AttributeDefaults;
import dev.uncal.formats.internal.dot.plain.model.Block;
import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.plain.model.ElementLink;
import dev.uncal.formats.internal.dot.plain.model.IndexedModel;
import dev.uncal.formats.internal.dot.plain.model.LinkRole;
import dev.uncal.formats.internal.dot.plain.model.ResolvedStatement;
import dev.uncal.lang.edit.Edit;
import org.jspecify.annotations.Nullable;

/**
 * Where a new statement goes: beside a sibling, or else last in a block. In a new subgraph, it is that subgraph's position.
 *
 * @param follows whether it comes after the sibling
 */
public record StatementPosition(Block block, @Nullable ResolvedStatement sibling, boolean follows) {
    /** Next to its neighbour in the order, if that is stated in the same graph. */
    public static StatementPosition of(ChangePlan plan, PlannedElement planned) {
        int container = plan.containerOf(planned);
        IndexedModel original = plan.original;
        if (!plan.delta.isOld(container) || planned.kind == ElementKind.GRAPH || planned.old != null) {
            return lastIn(plan, container);
        }
        LinkRole role = LinkRole.listing(planned.kind);
        int after = plan.added.getOrDefault(new ElementLink(container, role, planned.id), Edit.Insert.LAST);
        int first = original.firstMember(container, role);
        int last = original.lastMember(container, role);
        if (first == DotElement.NONE) {
            return lastIn(plan, container);
        }
        boolean follows =
                after == Edit.Insert.LAST || after >= original.edgeOf(new ElementLink(container, role, first));
        boolean isLast = after == Edit.Insert.LAST || after >= original.edgeOf(new ElementLink(container, role, last));
        DotElement neighbour = original.model.get(isLast ? last : follows ? original.graph.target(after) : first);
        ResolvedStatement sibling = planned.kind == ElementKind.NODE ? neighbour.first : neighbour.statements.get(0);
        if (sibling == null || sibling.block.owner.id != container || (isLast && sibling.subject != planned.kind)) {
            return lastIn(plan, container);
        }
        return new StatementPosition(sibling.block, sibling, follows);
    }

    public static StatementPosition lastIn(ChangePlan plan, int graph) {
        int old = graph;
        while (!plan.delta.isOld(old)) {
            old = plan.parentOf(old);
        }
        return new StatementPosition(plan.original.model.get(old).lastBlock(), null, true);
    }

    AttributeDefaults defaults() {
        return sibling == null ? block.defaults : sibling.defaults;
    }

    /** An offset that sorts it among the statements. */
    public int offset() {
        if (sibling == null) {
            return block.brace.start();
        }
        return follows
                ? sibling.statement.extent().end()
                : sibling.statement.extent().start();
    }
}
