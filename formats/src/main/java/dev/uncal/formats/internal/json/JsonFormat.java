package dev.uncal.formats.internal.json;

import dev.uncal.formats.internal.json.read.JsonReader;
import dev.uncal.formats.internal.json.skim.JsonSkimmer;
import dev.uncal.formats.internal.tree.TreeFormat;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Excerpt;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** JSON, with or without comments and trailing commas. */
public sealed class JsonFormat extends TreeFormat permits JsonLinesFormat {
    @Override
    public String name() {
        return "json";
    }

    @Override
    public List<String> extensions() {
        return List.of("json", "jsonc");
    }

    @Override
    protected StoredGraph parse(EncodedText text, byte[] bytes, ReadSettings settings) {
        return JsonWithRepeats.over(
                new JsonDocument(
                        this,
                        text,
                        settings.limits(),
                        JsonReader.read(text, bytes, this instanceof JsonLinesFormat, settings.limits())),
                text);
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
    public void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        JsonWriter.write(graph, settings, out);
    }
}
