package dev.uncal.formats.internal.xmi;

import dev.uncal.formats.internal.schema.Metamodel;
import dev.uncal.formats.internal.schema.Metamodels;
import dev.uncal.formats.internal.uncal.UncalFormat;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.IntStream;

/** Models of shop.ecore, and edits of them by paths such as {@code Shop.customer#1.Customer.name}. */
final class Shops {
    static final String NAMESPACES =
            "xmlns:xmi=\"http://www.omg.org/XMI\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xmlns:s=\"urn:shop\"";
    static final byte[] ECORE = ecore();
    static final Metamodel METAMODEL = Metamodels.read("shop.ecore", ECORE, ReadSettings.DEFAULT);
    static final ReadSettings SETTINGS = ReadSettings.DEFAULT.withSchema(METAMODEL);

    private Shops() {}

    static XmiDocument read(String text) {
        return XmiDocument.read("shop.xmi", text.getBytes(StandardCharsets.UTF_8), SETTINGS);
    }

    static String shop(String content) {
        return "<s:Shop xmi:version=\"2.0\" " + NAMESPACES + ">\n" + content.indent(2) + "</s:Shop>\n";
    }

    static Graph graph(String uncal) {
        return new UncalFormat()
                .read("test.uncal", uncal.getBytes(StandardCharsets.UTF_8), ReadSettings.DEFAULT)
                .graph();
    }

    /** The last edge of a path. A step ends in {@code #n} for a later edge with that label, and {@code *} is any label. */
    static int edge(Source source, String path) {
        Graph graph = source.graph();
        int node = graph.root().get();
        int edge = -1;
        for (String step : path.split("\\.", -1)) {
            String[] parts = step.split("#", -1);
            edge = IntStream.range(graph.firstEdge(node), graph.endEdge(node))
                    .filter(e -> parts[0].equals("*") || graph.label(e).equals(Label.symbol(parts[0])))
                    .skip(parts.length > 1 ? Integer.parseInt(parts[1]) : 0)
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no " + step + " in " + path));
            node = graph.target(edge);
        }
        return edge;
    }

    static int node(Source source, String path) {
        return path.isEmpty() ? 0 : source.graph().target(edge(source, path));
    }

    private static byte[] ecore() {
        try (InputStream in = Shops.class.getResourceAsStream("/xmi/shop.ecore")) {
            return Objects.requireNonNull(in).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
