package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.plain.PlainDotFormat;
import dev.uncal.formats.internal.dot.syntax.DotCharset;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.util.regex.Pattern;

/** Marked DOT, the dialect of GRoundTram. A file with no input marker is read as plain DOT, unless a root is named. */
public final class DotFormat implements Format {
    /** How the graph with no nodes is written, which has none to mark. */
    private static final Pattern NO_NODES = Pattern.compile("digraph \"g\" \\{\\s*}\\s*");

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
        EncodedText text = DotCharset.decode(name, bytes, settings);
        String chars = text.source().text();
        if (settings.root().isDefined() || NO_NODES.matcher(chars).matches()) {
            return DotReader.read(text, settings);
        }
        return Option.when(chars.indexOf('&') >= 0, () -> (StoredGraph) DotReader.read(text, settings))
                .filter(marked -> !marked.graph().inputs().isEmpty())
                .getOrElse(() -> PlainDotFormat.read(text, settings.limits()));
    }

    @Override
    public void write(Graph graph, Appendable out) throws IOException {
        write(graph, WriteSettings.DEFAULT, out);
    }

    @Override
    public void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        DotWriter.write(graph, settings.presentation(), out);
    }
}
