package dev.uncal.formats.internal.yaml;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.formats.internal.text.EncodedText;
import dev.uncal.lang.internal.spi.Format;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import dev.uncal.lang.internal.spi.ReadSettings;
import dev.uncal.lang.internal.spi.StoredGraph;
import dev.uncal.lang.diagnostic.UncalException;
import java.io.IOException;

/** YAML 1.2, with the merge key of 1.1. */
public final class YamlFormat implements Format {
    @Override
    public String name() {
        return "yaml";
    }

    @Override
    public List<String> extensions() {
        return List.of("yaml", "yml");
    }

    @Override
    public StoredGraph read(String name, byte[] bytes, ReadSettings settings) {
        return YamlDocument.read(EncodedText.decode(name, bytes, settings), settings.limits());
    }

    @Override
    public void write(Graph graph, Appendable out) throws IOException {
        throw UncalException.badInput(Diagnostic.of("a view cannot be written as YAML yet"));
    }
}
