package dev.uncal.api;

import dev.uncal.api.io.FileContent;
import dev.uncal.api.io.FilePaths;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.FormatCatalog;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Chooses the format that a graph is written in, and turns it into bytes. */
final class GraphFiles {
    private static final int BUFFER = 1 << 16;

    private GraphFiles() {}

    /** An unknown extension is an error, since it promises a format that the file would not have. */
    static Format formatOf(Path target, WriteOptions options, FormatCatalog known, Format fallback) {
        FormatCatalog formats = options.formatsWith(known);
        String name = target.toString();
        boolean promisesNothing =
                String.valueOf(target.getFileName()).lastIndexOf('.') <= 0 || FilePaths.isStream(target);
        return options.format
                .orElse(() ->
                        formats.find(name).map(found -> XmlOrXmi.choose(found, options.schema.isDefined(), formats)))
                .getOrElse(() -> promisesNothing ? fallback : formats.ofFile(name, "--to"));
    }

    static byte[] encode(Graph graph, WriteSettings settings, WriteOptions options, Format fallback) {
        return content(graph, settings, options, fallback).toBytes();
    }

    static FileContent content(Graph graph, WriteSettings settings, WriteOptions options, Format fallback) {
        Format format = options.format.getOrElse(fallback);
        if (!options.minimized) {
            return content(graph, settings, format);
        }
        Graph minimized = Bisimulation.minimize(graph);
        Presentation agreed = new AgreedSpellings(graph, settings.presentation(), minimized);
        return content(minimized, new WriteSettings(agreed, settings.schema(), settings.limits()), format);
    }

    static byte[] encode(Graph graph, WriteSettings settings, Format format) {
        return content(graph, settings, format).toBytes();
    }

    private static FileContent content(Graph graph, WriteSettings settings, Format format) {
        return bytes -> {
            Writer out = new BufferedWriter(
                    new OutputStreamWriter(new BufferedOutputStream(bytes, BUFFER), StandardCharsets.UTF_8));
            format.write(graph, settings, out);
            out.flush();
        };
    }
}
