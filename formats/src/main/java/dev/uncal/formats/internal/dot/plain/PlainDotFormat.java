package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.dot.plain.view.DotViewReader;
import dev.uncal.formats.internal.dot.plain.view.DotViewWriter;
import dev.uncal.formats.internal.dot.plain.view.EditedDotView;
import dev.uncal.formats.internal.dot.syntax.DotCharset;
import dev.uncal.formats.internal.graph.Numerals;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import java.io.IOException;

/** Ordinary DOT, as a property graph. */
public final class PlainDotFormat implements Format {
    /** The document in a text that is decoded already. */
    public static StoredGraph read(EncodedText text, Limits limits) {
        return new PlainDotDocument(text, limits);
    }

    @Override
    public String name() {
        return "plain-dot";
    }

    @Override
    public List<String> extensions() {
        return List.of("dot", "gv");
    }

    @Override
    public StoredGraph read(String name, byte[] bytes, ReadSettings settings) {
        return read(DotCharset.decode(name, bytes, settings), settings.limits());
    }

    @Override
    public void write(Graph graph, Appendable out) throws IOException {
        write(graph, WriteSettings.DEFAULT, out);
    }

    @Override
    public void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        out.append(DotViewWriter.write(DotViewReader.read(graph, Numerals.shownIn(graph, settings.presentation()))));
    }

    @Override
    public Source asView(StoredGraph file, Graph model) {
        if (EditedDotView.isMarked(file)) {
            throw UncalException.badInput(
                    Diagnostic.of(file.text().name() + " is marked DOT, but the edited view is read as plain DOT")
                            .withHint("if its root has lost the marker, give it [label=\"{&}\"] again"));
        }
        return new EditedDotView(file, model);
    }

    /** Marked DOT, which holds a view of any shape. */
    @Override
    public String viewFormat(boolean hasViewSchema) {
        return "dot";
    }
}
