package dev.uncal.formats.internal.tree.view;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/** A view whose nodes and edges each stand for one in a file. */
final class Refolded implements Source {
    private final Source file;
    private final Graph graph;
    private final int[] fileEdges;
    private final IntUnaryOperator fileNodes;

    /** The nodes that are arrays in the file alone. */
    private final BitSet dissolved;

    /** For the first item of an array that stands for a repeated key, that key; both as the file's edges. */
    private final Int2IntMap keysOfFirst;

    Refolded(
            Source file,
            Graph graph,
            int[] fileEdges,
            IntUnaryOperator fileNodes,
            BitSet dissolved,
            Int2IntMap keysOfFirst) {
        this.keysOfFirst = keysOfFirst;
        this.file = file;
        this.graph = graph;
        this.fileEdges = fileEdges;
        this.fileNodes = fileNodes;
        this.dissolved = dissolved;
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return file.placeOf(fileEdges[edge]);
    }

    @Override
    public Set<TextTrait> traits() {
        return file.traits();
    }

    /** A key that stands for a real number spells it, whatever quotes it needs as a key. */
    @Override
    public TypedText textOf(int edge) {
        TypedText text = file.textOf(fileEdges[edge]);
        if (keysOfFirst.containsKey(fileEdges[edge])) {
            // Where a single member was turned into a list, its comments are still above the key.
            List<String> above = file.textOf(keysOfFirst.get(fileEdges[edge]))
                    .commentsAbove()
                    .getOrElse(List.empty());
            text = above.isEmpty()
                    ? text
                    : text.withCommentsAbove(
                            above.appendAll(text.commentsAbove().getOrElse(List.empty())));
        }
        if (graph.label(edge) instanceof Label.Real
                && file.graph().label(fileEdges[edge]) instanceof Label.Symbol key) {
            return text.withSpelling(
                    new TypedText.Spelling(text.spelling().fold(() -> "json", TypedText.Spelling::format), key.name()));
        }
        return text;
    }

    @Override
    public TypedText textOfNode(int node) {
        return dissolved.get(node) ? TypedText.NONE : file.textOfNode(fileNodes.applyAsInt(node));
    }

    @Override
    public boolean isArray(int node) {
        return !dissolved.get(node) && file.isArray(fileNodes.applyAsInt(node));
    }

    @Override
    public boolean hasArrays() {
        return file.hasArrays();
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        return Option.some(Diagnostic.of("a view's file cannot be patched"));
    }
}
