package dev.uncal.formats.internal.dot.plain.patch;

import dev.uncal.formats.internal.dot.plain.change.StatementPosition;
import dev.uncal.formats.internal.dot.plain.model.Block;
import dev.uncal.formats.internal.dot.plain.model.DotModel;
import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.formats.internal.dot.syntax.IdQuoting;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.Extent;
import dev.uncal.lang.format.layout.TextLayout;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;

/** One pass of changes to the text of a model, in terms of statements. */
final class ModelEditor {
    private static final String STEP = "  ";

    final DotModel model;
    final String text;
    final TextLayout layout;
    final TextPatch patch;
    private final List<Extent> removals = new ArrayList<>();
    private final IntSet removedStarts = new IntOpenHashSet();

    ModelEditor(DotModel model) {
        this.model = model;
        this.text = model.source().text();
        this.layout = new TextLayout(model.source(), DotText::commentEnd);
        this.patch = new TextPatch(text);
    }

    String apply() {
        layout.remove(patch, removals);
        return patch.apply();
    }

    void replaceId(int start, int end, String value) {
        IdQuoting.replace(patch, text, start, end, value);
    }

    void remove(Extent item) {
        removals.add(item);
        removedStarts.add(item.start());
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
            addLast(position.block(), lines);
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
                && (removedStarts.contains(sibling.start()) || " \t}".indexOf(text.charAt(sibling.end())) < 0);
        layout.addAfter(patch, sibling, touches ? statement + " " : statement);
    }

    /** What a block's statements are indented by, beyond its brace. */
    String step(Block block) {
        String outer = layout.indent(block.brace.start());
        String inner = indentIn(block);
        return inner.startsWith(outer) ? inner.substring(outer.length()) : STEP;
    }

    private void addLast(Block block, List<String> lines) {
        int start = layout.linesStart(block.brace);
        if (start == TextLayout.SHARED) {
            String statement =
                    String.join(" ", lines.stream().map(String::stripLeading).toList());
            patch.insert(layout.skipBlanksBack(block.brace.start()), " " + statement);
        } else {
            lines.forEach(line -> patch.insert(start, indentIn(block) + line + layout.lineEnd(start)));
        }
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
