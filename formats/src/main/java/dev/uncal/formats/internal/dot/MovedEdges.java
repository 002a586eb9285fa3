package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.DotEditor;
import dev.uncal.formats.internal.dot.syntax.DotListener;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.GraphScope;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.formats.internal.dot.syntax.StatementStyle;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.patch.LineComments;
import dev.uncal.lang.internal.patch.MovedItems;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/** The new edges that take over the target of a deleted one. Each keeps that one's attributes, ports and comments. */
final class MovedEdges implements DotListener {
    /** The statement that first states a deleted edge, and the edge's ends as they stand there. */
    private record Origin(Statement statement, Statement.Arrow arrow, boolean isBack, Label label) {}

    private final String text;
    private final TextLayout layout;
    private final MovedItems items;
    private final EdgeChanges edits;
    private final NodeNames names;
    private final Int2ObjectMap<Origin> origins = new Int2ObjectOpenHashMap<>();
    private EdgeSerials serials = new EdgeSerials(false, true);

    MovedEdges(DotEditor editor, EdgeChanges edits, NodeNames names) {
        this.text = editor.text;
        this.layout = editor.layout;
        this.names = names;
        this.items = new MovedItems(layout);
        this.edits = edits;
    }

    @Override
    public void begin(boolean strict, boolean directed) {
        serials = new EdgeSerials(strict, directed);
    }

    @Override
    public void edgeStatement(Statement statement) {
        for (Statement.Arrow arrow : statement.arrows()) {
            int serial = serials.next(arrow.tail().node(), arrow.head().node());
            Label label = edits.labelOfMoved(serial);
            if (label != null) {
                boolean isBack = DotReader.isBack(statement.ofEdges("dir"));
                origins.putIfAbsent(serial, new Origin(statement, arrow, isBack, label));
            }
        }
    }

    /** What to write for a new edge, without the semicolon. */
    String spell(Edit.Insert edge, EdgeStyle style, GraphScope scope) {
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
                && origin.label().equals(edge.label())
                && SpelledLabel.of(edge).digits().isEmpty();
        StatementStyle ends = style.statement();
        String spelled = names.spellAt(text, origin.arrow().tail(), turned ? edge.target() : edge.source(), ends)
                + ends.operator()
                + names.spellAt(text, origin.arrow().head(), turned ? edge.source() : edge.target(), ends)
                + StatementEditor.attributes(text, statement, keepsLabel ? null : SpelledLabel.of(edge))
                + (isBack && !turned ? " [dir=forward]" : "");
        boolean isAlone = statement.endpoints().size() == 2
                && statement.endpoints().stream().allMatch(Endpoint.Node.class::isInstance);
        return items.standIn(
                () -> isAlone ? LineComments.of(text, layout, statement.extent()) : LineComments.NONE,
                indent -> spelled);
    }

    String resolve(String patched) {
        return items.resolve(patched);
    }
}
