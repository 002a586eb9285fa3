package dev.uncal.formats.internal.dot.syntax;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.Extent;
import dev.uncal.lang.format.layout.ListEditor;
import dev.uncal.lang.format.layout.ListSyntax;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.format.layout.TextList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One pass of changes to a DOT text. It knows statements and their layout, but not what the file means. */
public class DotEditor {
    public final String text;
    public final TextLayout layout;
    public final TextPatch patch;
    private final List<Extent> removals = new ArrayList<>();
    private final IntSet removedStarts = new IntOpenHashSet();

    public DotEditor(SourceText source) {
        this.text = source.text();
        this.layout = new TextLayout(source, DotText::commentEnd);
        this.patch = new TextPatch(text);
    }

    public String apply() {
        layout.remove(patch, removals);
        return patch.apply();
    }

    /** Spells a value in place of the ID in a range, and like it. */
    public void replaceId(int start, int end, String value) {
        IdQuoting quoting = IdQuoting.at(text, start);
        boolean touches = IdQuoting.joins(text.charAt(start - 1)) || IdQuoting.joins(text.charAt(end));
        patch.replace(start, end, (quoting == IdQuoting.BARE && touches ? IdQuoting.QUOTED : quoting).spell(value));
    }

    public void remove(Extent item) {
        removals.add(item);
        removedStarts.add(item.start());
    }

    protected boolean isRemoved(Extent item) {
        return removedStarts.contains(item.start());
    }

    /** Adds a statement before a closing brace. Its further lines are indented relative to its first. */
    public void addLast(Extent brace, String indent, List<String> lines) {
        int start = layout.linesStart(brace);
        if (start == TextLayout.SHARED) {
            String statement =
                    String.join(" ", lines.stream().map(String::stripLeading).toList());
            patch.insert(layout.skipBlanksBack(brace.start()), " " + statement);
        } else {
            lines.forEach(line -> patch.insert(start, indent + line + layout.lineEnd(start)));
        }
    }

    /** Cuts the edges of a statement into the chains that can still be written as <code>a -&gt; b -&gt; c</code>. */
    public static <E> List<List<E>> chains(List<E> edges, BiPredicate<E, E> continues) {
        List<List<E>> chains = new ArrayList<>();
        int start = 0;
        for (int next = 1; next <= edges.size(); next++) {
            if (next == edges.size() || !continues.test(edges.get(next - 1), edges.get(next))) {
                chains.add(edges.subList(start, next));
                start = next;
            }
        }
        return chains;
    }

    /** Removes some nodes of {@code a, b, c}, but not all. {@code keeps} is asked for each index. */
    public void removeFromList(List<Endpoint.Node> items, IntPredicate keeps) {
        TextList.Items places = new TextList.Items(
                items.get(0).start(),
                items.get(items.size() - 1).end(),
                items.size(),
                index -> items.get(index).start(),
                index -> items.get(index).end());
        ListEditor list = new ListEditor(new TextList(layout, ListSyntax.COMMAS, places));
        IntStream.range(0, items.size()).filter(keeps.negate()).forEach(list::remove);
        list.applyTo(patch);
    }

    /**
     * Replaces an edge statement by others, and keeps its comments. The endpoints that stay become statements of their
     * own where they are, so that changes inside them still apply.
     */
    public void split(Statement statement, Predicate<Endpoint> stays, List<String> pieces) {
        int start = statement.extent().start();
        String newLine = layout.lineEnd(start) + layout.indent(start);
        String separator =
                (statement.hasSemicolon() ? ";" : "") + (layout.ownsLines(statement.extent()) ? newLine : " ");
        int done = start;
        boolean follows = false;
        StringBuilder comments = new StringBuilder();
        int previous = start;
        for (Endpoint endpoint : statement.endpoints()) {
            collectComments(previous, endpoint.start(), comments, newLine);
            previous = endpoint.end();
            if (stays.test(endpoint)) {
                patch.delete(done, endpoint.start());
                patch.insert(done, follows ? separator : "");
                done = endpoint.end();
                follows = true;
            }
        }
        String lead = follows && !pieces.isEmpty() ? separator : "";
        // As a replacement, it comes after whatever is added before the statement.
        patch.replace(
                done,
                statement.end(),
                spaceAt(done, follows)
                        + lead
                        + comments
                        + String.join(separator, pieces)
                        + spaceAt(statement.end(), false));
    }

    /** Keeps new text from running into a token that touched the statement. */
    private String spaceAt(int offset, boolean separated) {
        return separated || isGap(text.charAt(offset - 1)) || isGap(text.charAt(offset)) ? "" : " ";
    }

    private static boolean isGap(char c) {
        return Character.isWhitespace(c) || c == ';';
    }

    private void collectComments(int from, int to, StringBuilder comments, String newLine) {
        int at = from;
        while (at < to) {
            int end = DotText.commentEnd(text, at);
            if (end > at) {
                comments.append(text, at, end).append(text.startsWith("/*", at) ? " " : newLine);
            }
            at = Math.max(end, at + 1);
        }
    }
}
