package dev.uncal.formats.internal.yaml;

import dev.uncal.formats.internal.tree.TreeFormat;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import java.io.IOException;
import java.util.regex.Pattern;

/** YAML 1.2, with the merge key of 1.1. */
public final class YamlFormat extends TreeFormat {
    /** A line with a directive, or with at most a document's marker and a comment. */
    private static final Pattern WITHOUT_CONTENT =
            Pattern.compile("%.*|(?:(?:---|\\.\\.\\.)(?!\\S))?\\s*+(?:#.*)?", Pattern.DOTALL);

    @Override
    public String name() {
        return "yaml";
    }

    @Override
    public List<String> extensions() {
        return List.of("yaml", "yml");
    }

    @Override
    protected StoredGraph parse(EncodedText text, byte[] bytes, ReadSettings settings) {
        return YamlDocument.read(this, text, settings);
    }

    @Override
    public void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        YamlWriter.write(graph, settings, out);
    }

    @Override
    public boolean isBlank(StoredGraph file) {
        return file.text().text().lines().allMatch(WITHOUT_CONTENT.asMatchPredicate());
    }
}
