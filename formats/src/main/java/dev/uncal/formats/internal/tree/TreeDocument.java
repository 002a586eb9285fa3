package dev.uncal.formats.internal.tree;

import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.formats.internal.tree.edit.TreeComparison;
import dev.uncal.formats.internal.tree.edit.TreeRules;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.PatchableDocument;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import io.vavr.control.Option;

/** A file of maps, arrays and scalars. Its format supplies the reader, the rules and the splicing. */
public abstract class TreeDocument<T extends ParsedTree> extends PatchableDocument {
    protected TreeDocument(Format format, EncodedText text) {
        super(format, text);
    }

    protected abstract T parsed();

    protected abstract TreeRules<T> rules();

    /** Whether a patched text must have the keys of each map in the order of the edits. */
    protected boolean keysHaveOrder() {
        return true;
    }

    protected final EditedTree<T> edited(Delta delta) {
        return new EditedTree<>(parsed(), delta);
    }

    @Override
    public final Graph graph() {
        return parsed().graph();
    }

    @Override
    public final Option<Span> placeOf(int edge) {
        return Option.some(parsed().placeOf(edge));
    }

    @Override
    public final boolean hasArrays() {
        return true;
    }

    @Override
    public final boolean isArray(int node) {
        return parsed().isArray(node);
    }

    @Override
    protected final Option<Diagnostic> formatObjection(Delta delta) {
        return rules().objection(edited(delta));
    }

    @Override
    protected final boolean holds(Delta delta, StoredGraph patched) {
        return patched instanceof TreeDocument<?> read
                && TreeComparison.misread(edited(delta), read.parsed(), keysHaveOrder())
                        .isEmpty();
    }
}
