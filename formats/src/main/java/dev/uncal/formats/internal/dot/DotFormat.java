package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.DotCharset;
import dev.uncal.formats.internal.text.EncodedText;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.spi.Format;
import dev.uncal.lang.internal.spi.ReadSettings;
import dev.uncal.lang.internal.spi.StoredGraph;
import io.vavr.collection.List;
import java.io.IOException;

/** Marked DOT, the dialect of GRoundTram. */
public final class DotFormat implements Format {
    @Override
    public String name() {
        return "dot";
    }

    @Override
    public List<String> extensions() {
        return List.of("dot", "gv");
    }

    @Override
    public StoredGraph read(String name, byte[] bytes, ReadSettings settings) {
        EncodedText text = EncodedText.decode(name, bytes, settings, () -> DotCharset.of(bytes, settings.limits()));
        return DotReader.read(text, settings);
    }

    @Override
    public void write(Graph graph, Appendable out) throws IOException {
        DotWriter.write(graph, out);
    }
}
