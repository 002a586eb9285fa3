package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.internal.patch.Extent;
import dev.uncal.lang.internal.patch.TextLayout;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;

/** One pass of changes to the text of an outline, in terms of statements. */
final class Editor {
    private static final String STEP = "  ";

    final Outline outline;
    final String text;
    final TextLayout layout;
    final TextPatch patch;
    private final List<Extent> removals = new ArrayList<>();
    private final IntSet removedStarts = new IntOpenHashSet();

    Editor(Outline outline) {
        this.outline = outline;
        this.text = outline.source().text();
        this.layout = new TextLayout(outline.source(), DotText::commentEnd);
        this.patch = new TextPatch(text);
    }

    String apply() {
        layout.remove(patch, removals);
        return patch.apply();
    }

    void replaceId(int start, int end, String value) {
        Quoting.replace(patch, text, start, end, value);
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
    void add(Spot spot, List<String> lines) {
        if (spot.sibling() == null) {
            addLast(spot.block(), lines);
            return;
        }
        Extent sibling = spot.sibling().statement.extent();
        String statement = String.join(" ", lines);
        if (!spot.follows()) {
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
        int last = block.clauses.isEmpty()
                ? block.lastChild
                : block.clauses.get(block.clauses.size() - 1).statement.extent().start();
        boolean belowHeader =
                last > 0 && outline.source().line(last) > outline.source().line(block.header.end() - 1);
        return belowHeader ? layout.indent(last) : layout.indent(block.brace.start()) + STEP;
    }
}
