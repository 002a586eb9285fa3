package dev.uncal.formats.internal.uncal;

import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.ListEditor;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.internal.syntax.Expr;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Adds definitions to a literal's main cycle. A literal that has none is first wrapped in one. */
final class Definitions {
    private final String text;
    private final Literal literal;
    private final TokenIndex tokens;
    private final TextLayout layout;

    Definitions(String text, Literal literal, TokenIndex tokens, TextLayout layout) {
        this.text = text;
        this.literal = literal;
        this.tokens = tokens;
        this.layout = layout;
    }

    /** Starts the wrapping, in which the whole old text defines the root's marker. */
    void openCycle(TextPatch patch, String root) {
        patch.insert(tokens.nextStart(0), root + " @ cycle((" + root + " := " + (needsParentheses() ? "(" : ""));
    }

    /** Whether a tuple is the whole body of the main cycle. */
    boolean isMain(List<TermPlace> tuple) {
        return literal.body() instanceof Expr.Append whole
                && whole.lower() instanceof Expr.Cycle cycle
                && cycle.body() instanceof Expr.Disjoint body
                && body.operands().head().span().equals(tuple.get(0).expr().span());
    }

    /** Adds definitions after the {@code size} old ones of the main cycle's list, if it has one, and applies that. */
    void add(TextPatch patch, @Nullable ListEditor main, int size, List<String> definitions) {
        if (main != null) {
            definitions.forEach(definition -> main.insert(size, definition));
            main.applyTo(patch);
        } else if (literal.hasMainCycle() && literal.body() instanceof Expr.Append whole) {
            int end = tokens.previousEnd(whole.lower().span().end() - 1);
            patch.insert(end, lines(end, definitions));
        }
    }

    /** Ends the wrapping. */
    void closeCycle(TextPatch patch, List<String> definitions) {
        int end = tokens.previousEnd(text.length());
        patch.insert(end, (needsParentheses() ? ")" : "") + lines(end, definitions) + "))");
    }

    private String lines(int offset, List<String> definitions) {
        String separator = "," + layout.lineEnd(offset) + "  ";
        return definitions.stream().map(definition -> separator + definition).collect(Collectors.joining());
    }

    private boolean needsParentheses() {
        return literal.body() instanceof Expr.Disjoint;
    }
}
