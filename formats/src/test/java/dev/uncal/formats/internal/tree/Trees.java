package dev.uncal.formats.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Formats;
import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Graphs;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Short ways to write a graph as a tree, and to read a tree as a view. */
public final class Trees {
    private Trees() {}

    public static Graph graph(String uncal) {
        return Graphs.withoutEpsilon(Samples.read("uncal", uncal).graph());
    }

    public static String write(String format, Graph graph, WriteSettings settings) {
        StringBuilder out = new StringBuilder();
        try {
            Formats.INSTALLED.named(format).write(graph, settings, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (UncalException refusal) {
            assertThat(out).isEmpty();
            throw refusal;
        }
        return out.toString();
    }

    public static String write(String format, Graph graph) {
        return write(format, graph, WriteSettings.DEFAULT);
    }

    public static String convert(String from, String text, String to) {
        StoredGraph file = Samples.read(from, text);
        return write(to, file.graph(), new WriteSettings(file, Option.none(), Limits.DEFAULT));
    }

    public static WriteSettings within(Limits limits) {
        return new WriteSettings(Presentation.PLAIN, Option.none(), limits);
    }

    public static Source asView(String format, String text, Graph model) {
        return Formats.INSTALLED.named(format).asView(Samples.read(format, text), model);
    }
}
