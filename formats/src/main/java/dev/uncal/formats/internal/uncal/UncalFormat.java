package dev.uncal.formats.internal.uncal;

import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import java.io.IOException;

/** A closed UnCAL expression as a data file. */
public final class UncalFormat implements Format {
    @Override
    public String name() {
        return "uncal";
    }

    @Override
    public List<String> extensions() {
        return List.of("uncal");
    }

    @Override
    public StoredGraph read(String name, byte[] bytes, ReadSettings settings) {
        return UncalDocument.read(EncodedText.decode(name, bytes, settings), settings);
    }

    @Override
    public void write(Graph graph, Appendable out) throws IOException {
        write(graph, WriteSettings.DEFAULT, out);
    }

    @Override
    public void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        UncalWriter.write(graph, settings.presentation(), out);
    }
}
