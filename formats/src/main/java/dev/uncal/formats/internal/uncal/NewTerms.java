package dev.uncal.formats.internal.uncal;

import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Expr;
import io.vavr.Lazy;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spells what a patch adds to a literal: new edges in their sibling's style, and markers that the text does not use. */
final class NewTerms {
    private static final Pattern NUMBERED = Pattern.compile("&n(\\d{1,18})");

    private final String text;
    private final Literal literal;
    private final TokenIndex tokens;
    private final Delta delta;
    private final Int2ObjectMap<String> markers = new Int2ObjectOpenHashMap<>();
    private final MovedTargets moves;
    private final Lazy<ValueStyle> values;
    private long lastNumber;

    NewTerms(String text, Literal literal, TokenIndex tokens, Delta delta, IntSet named, MovedTargets moves) {
        this.moves = moves;
        this.values = Lazy.of(() -> new ValueStyle(literal, tokens));
        this.text = text;
        this.literal = literal;
        this.tokens = tokens;
        this.delta = delta;
        lastNumber = NUMBERED.matcher(text)
                .results()
                .mapToLong(found -> Long.parseLong(found.group(1)))
                .max()
                .orElse(0);
        for (int node : named) {
            markers.put(node, freshMarker());
        }
    }

    String freshMarker() {
        return "&n" + ++lastNumber;
    }

    /** The new marker of a node that gets a definition. */
    @Nullable
    String newMarker(int node) {
        return markers.get(node);
    }

    List<String> members(TermPlace sibling, List<Edit.Insert> edges) {
        if (edges.isEmpty()) {
            return List.of();
        }
        String colon = ": ";
        boolean spellsLeaves = false;
        if (sibling.expr() instanceof Expr.Edge edge && !sibling.isBareEdge()) {
            colon = Character.isWhitespace(text.charAt(tokens.colonOf(edge) + 1)) ? ": " : ":";
            spellsLeaves = edge.target() instanceof Expr.Leaf;
        }
        Terms.Style style = new Terms.Style(colon, spellsLeaves, values.get().isBare(sibling.end()));
        Terms terms = new Terms(delta.after(), this::textOf, node -> name(node, sibling.scope()), style, moves);
        return edges.stream().map(terms::member).toList();
    }

    /** A node with all its edges, none of which is in the text yet. */
    String node(int node, MarkerScope scope) {
        Terms.Style style = new Terms.Style(": ", false, values.get().isBare(text.length()));
        return new Terms(delta.after(), this::textOf, each -> name(each, scope), style, moves).node(node, null);
    }

    private TypedText textOf(int editedEdge) {
        int origin = delta.applied().origin(editedEdge);
        return origin < 0 ? delta.edits().get(~origin).text() : delta.textOf(origin);
    }

    private @Nullable String name(int node, MarkerScope scope) {
        if (moves.bringsText(node)) {
            // The text follows once the changes inside it are known.
            return "";
        }
        Marker old = node < literal.graph().nodeCount() ? literal.markerOf(node, scope) : null;
        return old != null ? old.toString() : markers.get(node);
    }
}
