package dev.uncal.formats.internal.yaml;

import dev.uncal.formats.internal.refs.Refs;
import dev.uncal.formats.internal.tree.view.TreeViews;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import java.io.IOException;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** YAML 1.2, with the merge key of 1.1. */
public final class YamlFormat implements Format {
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
    public StoredGraph read(String name, byte[] bytes, ReadSettings settings) {
        StoredGraph document = YamlDocument.read(EncodedText.decode(name, bytes, settings), settings.limits());
        return settings.followsRefs() ? Refs.follow(document, settings) : document;
    }

    @Override
    public void write(Graph graph, Appendable out) throws IOException {
        write(graph, WriteSettings.DEFAULT, out);
    }

    @Override
    public void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        YamlWriter.write(graph, settings, out);
    }

    @Override
    public boolean isBlank(StoredGraph file) {
        return file.text().text().lines().allMatch(WITHOUT_CONTENT.asMatchPredicate());
    }

    @Override
    public Source asView(StoredGraph file, Graph model) {
        return TreeViews.asView(file, model);
    }

    @Override
    public Source asView(StoredGraph file, Graph model, IntPredicate mayHavePeers) {
        return TreeViews.asView(file, model, mayHavePeers.negate());
    }
}
