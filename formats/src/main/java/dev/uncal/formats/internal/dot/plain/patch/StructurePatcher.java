package dev.uncal.formats.internal.dot.plain.patch;

import dev.uncal.formats.internal.dot.plain.change.ChangePlan;
import dev.uncal.formats.internal.dot.plain.change.PlannedElement;
import dev.uncal.formats.internal.dot.plain.model.Block;
import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.DotModel;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.plain.model.ResolvedStatement;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.IdQuoting;
import dev.uncal.lang.format.layout.Extent;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * The first pass of a patch: gives the text the right nodes, edges and subgraphs, under the right names. It leaves
 * attributes to the second, but splits a statement whose edges will no longer agree in theirs.
 */
final class StructurePatcher {
    /** The new text, and the ids in the plan of its edges and of its subgraphs, in their order there. */
    record Result(String text, IntList edges, IntList subgraphs) {}

    private final ChangePlan plan;
    private final DotModel model;
    private final ModelEditor editor;
    private final NodeMentions mentions;
    private final EdgeStatements edgeStatements;
    private final NewStatements additions;

    StructurePatcher(ChangePlan plan) {
        this.plan = plan;
        this.model = plan.original.model;
        this.editor = new ModelEditor(model);
        this.mentions = new NodeMentions(plan);
        this.edgeStatements = new EdgeStatements(plan, editor, mentions);
        this.additions = new NewStatements(plan, editor, mentions);
    }

    Result patch() {
        additions.planEdgesAndSubgraphs();
        List<ResolvedStatement> broken = new ArrayList<>();
        for (ResolvedStatement resolved : model.statements()) {
            if (plan.isDissolved(resolved.block)) {
                continue;
            }
            if (resolved.declaresNodes()) {
                keepOrRemoveNodes(resolved);
            } else if (resolved.declaresEdges() && !edgeStatements.editInPlace(resolved)) {
                broken.add(resolved);
            } else if (!resolved.declaresEdges() && plan.isDeleted(resolved.block.owner.id)) {
                editor.remove(resolved.statement.extent());
            }
        }
        broken.forEach(edgeStatements::split);
        for (DotElement element : model.elements()) {
            element.blocks.forEach(this::editHeader);
        }
        additions.planNodes();
        additions.write();
        return new Result(editor.apply(), additions.order(ElementKind.EDGE), additions.order(ElementKind.GRAPH));
    }

    private void keepOrRemoveNodes(ResolvedStatement resolved) {
        int graph = mentions.graphOf(resolved);
        List<Endpoint.Node> items = new ArrayList<>();
        BitSet kept = new BitSet();
        for (ResolvedStatement.End end : resolved.ends) {
            PlannedElement node = plan.get(end.node().id);
            if (plan.holds(graph, node.id)) {
                kept.set(items.size());
                mentions.add(resolved, node.id);
                edgeStatements.rename(end, node);
            } else if (!node.deleted) {
                // It may have to be named again, further out.
                plan.subgraphsOf(node).forEach(mentions::disturb);
            }
            items.add(Objects.requireNonNull(end.text()));
        }
        if (kept.isEmpty()) {
            editor.remove(resolved.statement.extent());
        } else {
            editor.removeFromList(items, kept::get);
        }
    }

    private void editHeader(Block block) {
        PlannedElement graph = plan.get(block.owner.id);
        Extent name = block.name;
        if (plan.isDissolved(block) || (!graph.deleted && Objects.equals(graph.name, block.owner.name))) {
            return;
        }
        if (graph.deleted) {
            editor.remove(block.header);
            editor.remove(editor.withSeparator(block.brace));
        } else if (graph.name == null) {
            editor.patch.delete(name.gap(), name.end());
        } else if (block.owner.name != null) {
            editor.replaceId(name.start(), name.end(), graph.name);
        } else {
            String keyword = name.start() == block.header.start() ? "subgraph " : "";
            String space = Character.isWhitespace(editor.text.charAt(name.start() - 1)) ? "" : " ";
            editor.patch.replace(
                    name.start(), name.start() + 1, space + keyword + IdQuoting.BARE.spell(graph.name) + " {");
        }
    }
}
