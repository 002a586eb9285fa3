package dev.uncal.formats.internal.json;

import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import java.io.IOException;

/** JSON Lines: an array, written as one element a line. */
public final class JsonLinesFormat extends JsonFormat {
    @Override
    public String name() {
        return "jsonl";
    }

    @Override
    public List<String> extensions() {
        return List.of("jsonl", "ndjson");
    }

    @Override
    public boolean isBlank(StoredGraph file) {
        return file.graph().edgeCount() == 0;
    }

    @Override
    public void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        JsonWriter.writeLines(graph, settings, out);
    }
}
