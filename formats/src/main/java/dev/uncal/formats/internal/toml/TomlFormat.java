package dev.uncal.formats.internal.toml;

import dev.uncal.formats.internal.tree.TreeFormat;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import java.io.IOException;

/** TOML 1.0 and 1.1. */
public final class TomlFormat extends TreeFormat {
    @Override
    public String name() {
        return "toml";
    }

    @Override
    public List<String> extensions() {
        return List.of("toml");
    }

    @Override
    protected StoredGraph parse(EncodedText text, byte[] bytes, ReadSettings settings) {
        return new TomlDocument(this, text, settings.limits());
    }

    @Override
    public void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        TomlWriter.write(graph, settings, out);
    }

    @Override
    public boolean isBlank(StoredGraph file) {
        return file.graph().edgeCount() == 0;
    }
}
