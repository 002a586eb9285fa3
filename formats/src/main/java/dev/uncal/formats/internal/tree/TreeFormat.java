package dev.uncal.formats.internal.tree;

import dev.uncal.formats.internal.refs.Refs;
import dev.uncal.formats.internal.tree.view.TreeViews;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import java.io.IOException;
import java.util.function.IntPredicate;

/** A format of maps, arrays and scalars, whose files may refer to others and may be views. */
public abstract class TreeFormat implements Format {
    /** Reads one file, and follows none of its references. */
    protected abstract StoredGraph parse(EncodedText text, byte[] bytes, ReadSettings settings);

    @Override
    public final StoredGraph read(String name, byte[] bytes, ReadSettings settings) {
        StoredGraph document = parse(EncodedText.decode(name, bytes, settings), bytes, settings);
        return settings.followsRefs() ? Refs.follow(document, settings) : document;
    }

    @Override
    public final void write(Graph graph, Appendable out) throws IOException {
        write(graph, WriteSettings.DEFAULT, out);
    }

    @Override
    public abstract void write(Graph graph, WriteSettings settings, Appendable out) throws IOException;

    @Override
    public final Source asView(StoredGraph file, Graph model) {
        return TreeViews.asView(file, model);
    }

    @Override
    public final Source asView(StoredGraph file, Graph model, IntPredicate mayHavePeers) {
        return TreeViews.asView(file, model, mayHavePeers.negate(), model.root().exists(mayHavePeers::test));
    }
}
