package dev.uncal.formats.internal.json;

import dev.uncal.formats.internal.json.read.JsonReader;
import dev.uncal.formats.internal.json.skim.JsonSkimmer;
import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.formats.internal.refs.Refs;
import dev.uncal.formats.internal.tree.view.TreeViews;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Excerpt;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.IntPredicate;

/** JSON, with or without comments and trailing commas. */
public sealed class JsonFormat implements Format permits JsonLinesFormat {
    @Override
    public String name() {
        return "json";
    }

    @Override
    public List<String> extensions() {
        return List.of("json", "jsonc");
    }

    @Override
    public StoredGraph read(String name, byte[] bytes, ReadSettings settings) {
        EncodedText text = EncodedText.decode(name, bytes, settings);
        JsonTree tree = JsonReader.read(text, bytes, this instanceof JsonLinesFormat, settings.limits());
        StoredGraph document = new JsonDocument(this, text, settings.limits(), tree);
        return settings.followsRefs() ? Refs.follow(document, settings) : document;
    }

    @Override
    public Option<Excerpt> skim(byte[] bytes, ReadSettings settings) {
        // A reference may lead into any part.
        boolean isPlain = !settings.followsRefs() && settings.encoding().forAll(StandardCharsets.UTF_8::equals);
        return settings.reach()
                .filter(reach -> isPlain && bytes.length <= settings.limits().maxFileBytes())
                .flatMap(reach -> JsonSkimmer.skim(bytes, this instanceof JsonLinesFormat, reach, settings.limits()));
    }

    @Override
    public void write(Graph graph, Appendable out) throws IOException {
        write(graph, WriteSettings.DEFAULT, out);
    }

    @Override
    public void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        JsonWriter.write(graph, settings, out);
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
