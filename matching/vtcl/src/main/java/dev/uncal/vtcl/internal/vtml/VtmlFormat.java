package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Graphs;
import dev.uncal.matching.internal.model.ModelStore;
import io.vavr.collection.List;
import java.io.IOException;
import java.util.regex.Pattern;

/** Models in VTML. A graph that encodes no model is written as a model of itself, and so does not read back as itself. */
public final class VtmlFormat implements Format {
    private static final Pattern ONLY_COMMENTS = Pattern.compile("(?>\\s+|//[^\\r\\n]*|(?s:/\\*.*?\\*/))*+");

    @Override
    public String name() {
        return ModelTree.MARK;
    }

    @Override
    public List<String> extensions() {
        return List.of(ModelTree.MARK);
    }

    @Override
    public StoredGraph read(String name, byte[] bytes, ReadSettings settings) {
        if (settings.root().isDefined()) {
            throw UncalException.badInput(Diagnostic.of(name + ": --root cannot name a node of a VTML file"));
        }
        return new VtmlDocument(this, EncodedText.decode(name, bytes, settings), settings.limits());
    }

    @Override
    public void write(Graph graph, Appendable out) throws IOException {
        write(graph, WriteSettings.DEFAULT, out);
    }

    @Override
    public void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        ModelStore store = new ModelStore();
        ModelGraphs.load(graph, settings.presentation(), settings.schema(), "model", store, settings.limits());
        VtmlWriter.write(store, out);
    }

    @Override
    public Source asView(StoredGraph file, Graph model) {
        if (!ModelTreeReader.recognizes(Graphs.epsilonFree(model))) {
            throw UncalException.badInput(
                    Diagnostic.of("VTML cannot stand for this view, which is not the graph of a model")
                            .withHint("to edit a view and put it back, write it as JSON, YAML or DOT"));
        }
        return file;
    }

    @Override
    public boolean isBlank(StoredGraph file) {
        return ONLY_COMMENTS.matcher(file.text().text()).matches();
    }

    @Override
    public String viewFormat(boolean hasViewSchema) {
        return "json";
    }
}
