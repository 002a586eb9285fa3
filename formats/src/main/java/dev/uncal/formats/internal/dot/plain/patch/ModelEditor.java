package dev.uncal.formats.internal.dot.plain.patch;

import dev.uncal.formats.internal.dot.plain.change.StatementPosition;
import dev.uncal.formats.internal.dot.plain.model.Block;
import dev.uncal.formats.internal.dot.plain.model.DotModel;
import dev.uncal.formats.internal.dot.plain.model.ResolvedStatement;
import dev.uncal.formats.internal.dot.syntax.DotEditor;
import dev.uncal.formats.internal.dot.syntax.StatementStyle;
import dev.uncal.lang.format.layout.Extent;
import dev.uncal.lang.format.layout.TextLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass of changes to the text of a model, in terms of statements. */
final class ModelEditor extends DotEditor {
    private static final String STEP = "  ";

    final DotModel model;

    ModelEditor(DotModel model) {
        super(model.source());
        this.model = model;
    }

    StatementStyle styleOf(@Nullable ResolvedStatement example) {
        return StatementStyle.of(text, model.directed(), example == null ? null : example.statement);
    }

    /** An item with the separator that follows it, if one does. */
    Extent withSeparator(Extent item) {
        int next = layout.skipTrivia(item.end());
        boolean separated = text.startsWith(",", next) || text.startsWith(";", next);
        return separated ? new Extent(item.gap(), item.start(), next + 1) : item;
    }

    /** Adds a statement, whose further lines are indented relative to its first. */
    void add(StatementPosition position, List<String> lines) {
        if (position.sibling() == null) {
            addLast(position.block().brace, indentIn(position.block()), lines);
            return;
        }
        Extent sibling = position.sibling().statement.extent();
        String statement = String.join(" ", lines);
        if (!position.follows()) {
            layout.addBefore(patch, sibling, statement);
            return;
        }
        // On a shared line, the blank behind a removed sibling goes with it.
        boolean touches = layout.linesEnd(sibling.end()) == TextLayout.SHARED
                && (isRemoved(sibling) || " \t}".indexOf(text.charAt(sibling.end())) < 0);
        layout.addAfter(patch, sibling, touches ? statement + " " : statement);
    }

    /** What a block's statements are indented by, beyond its brace. */
    String step(Block block) {
        String outer = layout.indent(block.brace.start());
        String inner = indentIn(block);
        return inner.startsWith(outer) ? inner.substring(outer.length()) : STEP;
    }

    private String indentIn(Block block) {
        int last = block.statements.isEmpty()
                ? block.lastChild
                : block.statements
                        .get(block.statements.size() - 1)
                        .statement
                        .extent()
                        .start();
        boolean belowHeader =
                last > 0 && model.source().line(last) > model.source().line(block.header.end() - 1);
        return belowHeader ? layout.indent(last) : layout.indent(block.brace.start()) + STEP;
    }
}
