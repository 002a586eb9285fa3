package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.Statements;
import dev.uncal.lang.internal.patch.Extent;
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
    /** The new text, and the ids in the revision of its edges and of its subgraphs, in their order there. */
    record Result(String text, IntList edges, IntList subgraphs) {}

    private final Revision revision;
    private final Outline outline;
    private final Editor editor;
    private final Mentions mentions;
    private final EdgeStatements edgeStatements;
    private final Additions additions;

    StructurePatcher(Revision revision) {
        this.revision = revision;
        this.outline = revision.original.outline;
        this.editor = new Editor(outline);
        this.mentions = new Mentions(revision);
        this.edgeStatements = new EdgeStatements(revision, editor, mentions);
        this.additions = new Additions(revision, editor, mentions);
    }

    Result patch() {
        additions.planEdgesAndSubgraphs();
        List<Clause> broken = new ArrayList<>();
        for (Clause clause : outline.clauses()) {
            if (revision.isDissolved(clause.block)) {
                continue;
            }
            if (clause.declaresNodes()) {
                keepOrRemoveNodes(clause);
            } else if (clause.declaresEdges() && !edgeStatements.editInPlace(clause)) {
                broken.add(clause);
            } else if (!clause.declaresEdges() && revision.isDeleted(clause.block.owner.id)) {
                editor.remove(clause.statement.extent());
            }
        }
        broken.forEach(edgeStatements::split);
        for (Element element : outline.elements()) {
            element.blocks.forEach(this::editHeader);
        }
        additions.planNodes();
        additions.write();
        return new Result(editor.apply(), additions.order(Kind.EDGE), additions.order(Kind.GRAPH));
    }

    private void keepOrRemoveNodes(Clause clause) {
        int graph = mentions.graphOf(clause);
        List<Endpoint.Node> items = new ArrayList<>();
        BitSet kept = new BitSet();
        for (Clause.End end : clause.ends) {
            Intent node = revision.get(end.node().id);
            if (revision.holds(graph, node.id)) {
                kept.set(items.size());
                mentions.add(clause, node.id);
                edgeStatements.rename(end, node);
            } else if (!node.deleted) {
                // It may have to be named again, further out.
                revision.subgraphsOf(node).forEach(mentions::disturb);
            }
            items.add(Objects.requireNonNull(end.text()));
        }
        if (kept.isEmpty()) {
            editor.remove(clause.statement.extent());
        } else {
            Statements.removeFromList(editor.patch, items, kept::get);
        }
    }

    private void editHeader(Block block) {
        Intent graph = revision.get(block.owner.id);
        Extent name = block.name;
        if (revision.isDissolved(block) || (!graph.deleted && Objects.equals(graph.name, block.owner.name))) {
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
                    name.start(), name.start() + 1, space + keyword + Quoting.BARE.spell(graph.name) + " {");
        }
    }
}
