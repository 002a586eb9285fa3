package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.DotListener;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.GraphScope;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.patch.MovedItems;
import dev.uncal.lang.internal.patch.Remarks;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/** The new edges that take over the target of a deleted one. Each keeps that one's attributes, ports and comments. */
final class MovedEdges implements DotListener {
    /** The statement that first states a deleted edge, and the edge's ends as they stand there. */
    private record Origin(Statement statement, int step, int tail, int head, boolean isBack, Label label) {}

    private final String text;
    private final TextLayout layout;
    private final MovedItems items;
    private final EdgeChanges edits;
    private final Int2ObjectMap<Origin> origins = new Int2ObjectOpenHashMap<>();
    private EdgeSerials serials = new EdgeSerials(false, true);

    MovedEdges(DotDocument document, EdgeChanges edits, TextLayout layout) {
        this.text = document.text().text();
        this.layout = layout;
        this.items = new MovedItems(layout);
        this.edits = edits;
    }

    @Override
    public void begin(boolean strict, boolean directed) {
        serials = new EdgeSerials(strict, directed);
    }

    @Override
    public void edgeStatement(Statement statement) {
        for (int step = 1; step < statement.endpoints().size(); step++) {
            Endpoint tails = statement.endpoints().get(step - 1);
            Endpoint heads = statement.endpoints().get(step);
            for (int i = 0; i < tails.size(); i++) {
                for (int j = 0; j < heads.size(); j++) {
                    int serial = serials.next(tails.node(i), heads.node(j));
                    Label label = edits.labelOfMoved(serial);
                    if (label != null) {
                        boolean isBack = DotReader.isBack(statement.ofEdges("dir"));
                        origins.putIfAbsent(serial, new Origin(statement, step, i, j, isBack, label));
                    }
                }
            }
        }
    }

    /** What to write for a new edge, without the semicolon. */
    String spell(Edit.Insert edge, NodeNames names, EdgeStyle style, GraphScope scope) {
        Origin origin = origins.get(edits.originOf(edge));
        if (origin == null) {
            return style.spell(edge, names, scope);
        }
        Statement statement = origin.statement();
        boolean ownDirection = statement.own("dir") != null;
        boolean isBack = ownDirection ? origin.isBack() : DotReader.isBack(scope.edgeDefault("dir"));
        // A strict graph may hold an edge the other way round already.
        boolean turned = isBack && ownDirection && !serials.isStrict();
        // An inherited label may not hold in the new place, and a strict graph's may come from a later statement.
        boolean keepsLabel = statement.own("label") != null
                && !serials.isStrict()
                && origin.label().equals(edge.label());
        String spelled = end(
                        statement.endpoints().get(origin.step() - 1),
                        origin.tail(),
                        turned ? edge.target() : edge.source(),
                        names,
                        style)
                + style.operator()
                + end(
                        statement.endpoints().get(origin.step()),
                        origin.head(),
                        turned ? edge.source() : edge.target(),
                        names,
                        style)
                + StatementEditor.attributes(text, statement, keepsLabel ? null : edge.label())
                + (isBack && !turned ? " [dir=forward]" : "");
        boolean isAlone = statement.endpoints().size() == 2
                && statement.endpoints().stream().allMatch(Endpoint.Node.class::isInstance);
        return items.standIn(
                () -> isAlone ? Remarks.of(text, layout, statement.extent()) : Remarks.NONE, indent -> spelled);
    }

    String resolve(String patched) {
        return items.resolve(patched);
    }

    private String end(Endpoint endpoint, int index, int node, NodeNames names, EdgeStyle style) {
        if (endpoint instanceof Endpoint.Subgraph || endpoint.node(index) != node) {
            return names.spell(node, style.bareNames());
        }
        Endpoint written =
                endpoint instanceof Endpoint.Nodes nodes ? nodes.items().get(index) : endpoint;
        return text.substring(written.start(), written.end());
    }
}
