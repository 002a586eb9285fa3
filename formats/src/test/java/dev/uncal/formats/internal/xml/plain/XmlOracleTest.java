package dev.uncal.formats.internal.xml.plain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.testing.ArbitraryEdits;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** The JDK's parser reads generated files, their patches and their views as we do. */
class XmlOracleTest {
    private static final int CASES = Integer.getInteger("xml.cases", 3000);
    private static final List<String> NAMES = List.of("a", "b", "p:c", "é");
    private static final List<String> ATTRIBUTES = List.of(
            "", "", "", " k='1'", "\n  k = \"&e; &lt;\tx\" p:l='\"' ", " xmlns:p='urn:q' xmlns:r='urn:q' r:k=''");
    private static final List<String> BETWEEN = List.of(
            "",
            "",
            " ",
            "\n  ",
            "\n  ",
            "\n\n  ",
            "\r\n",
            "<!-- c -->",
            " <!-- d -->\n",
            "<?i x?>",
            "t",
            "]]",
            "&e;",
            "&#10;",
            "&gt;",
            "<![CDATA[<!-- & -->]]>",
            "<![CDATA[]]>",
            "two\nlines");

    private final XmlFormat format = new XmlFormat();

    @Test
    void readsPatchesAndWritesWhatTheJdkReads() throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setNamespaceAware(true);
        DocumentBuilder jdk = factory.newDocumentBuilder();
        int taken = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            String text = "<!DOCTYPE top [<!ENTITY f '&#38;#60;\tf'><!ENTITY e \"e&f;\">]><top xmlns:p='urn:p'>"
                    + content(random, 0) + "</top>";
            StoredGraph file = format.read("a.xml", text.getBytes(UTF_8), ReadSettings.DEFAULT);
            assertReads(jdk, file.bytes(), file.graph());
            StringBuilder view = new StringBuilder();
            format.write(file.graph(), new WriteSettings(file, Option.none(), ReadSettings.DEFAULT.limits()), view);
            assertReads(jdk, view.toString().getBytes(UTF_8), file.graph());
            Delta chosen = new Delta(file.graph(), Vector.ofAll(ArbitraryEdits.of(random, file.graph())));
            Delta delta = chosen.and(file.implied(chosen));
            if (file.objection(delta).isEmpty()) {
                try {
                    assertReads(jdk, file.patch(delta).bytes(), delta.after());
                } catch (IllegalStateException failure) {
                    throw new AssertionError("case %d: %s%n%s".formatted(seed, delta.edits(), text), failure);
                }
                taken++;
            }
        }
        assertThat(taken).isGreaterThan(CASES / 5);
    }

    private static String content(Random random, int depth) {
        StringBuilder out = new StringBuilder(pick(random, BETWEEN) + pick(random, BETWEEN));
        for (int left = depth > 1 ? 0 : random.nextInt(4); left > 0; left--) {
            String name = pick(random, NAMES);
            out.append("<" + name + pick(random, ATTRIBUTES));
            out.append(random.nextInt(4) == 0 ? "/>" : ">" + content(random, depth + 1) + "</" + name + ">");
            out.append(pick(random, BETWEEN));
        }
        return out.toString();
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static void assertReads(DocumentBuilder jdk, byte[] bytes, Graph graph) throws Exception {
        Element top = jdk.parse(new ByteArrayInputStream(bytes)).getDocumentElement();
        assertThat(outline(top))
                .as("%s", new String(bytes, UTF_8))
                .isEqualTo(outline(graph, graph.firstEdge(graph.root().get())));
    }

    /** A text that is only white space is left out on both sides, since the JDK cannot tell it from layout. */
    private static String outline(Element element) {
        TreeMap<String, String> attributes = new TreeMap<>();
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            Node attribute = element.getAttributes().item(i);
            attributes.put("@" + attribute.getNodeName(), attribute.getNodeValue());
        }
        StringBuilder content = new StringBuilder();
        StringBuilder run = new StringBuilder();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Text text) {
                run.append(text.getData());
            } else if (child instanceof Element inner) {
                content.append(unlessBlank(run.toString())).append(outline(inner));
                run.setLength(0);
            }
        }
        return "(" + element.getTagName() + attributes + content + unlessBlank(run.toString()) + ")";
    }

    private static String outline(Graph graph, int entry) {
        TreeMap<String, String> attributes = new TreeMap<>();
        StringBuilder content = new StringBuilder();
        for (int edge = graph.firstEdge(graph.target(entry)); edge < graph.endEdge(graph.target(entry)); edge++) {
            String key = graph.label(edge) instanceof Label.Symbol symbol ? symbol.name() : "";
            if (key.startsWith("@")) {
                attributes.put(key, string(graph, graph.firstEdge(graph.target(edge))));
            } else if (key.isEmpty() || key.equals("#text")) {
                content.append(unlessBlank(string(graph, key.isEmpty() ? edge : graph.firstEdge(graph.target(edge)))));
            } else {
                content.append(outline(graph, edge));
            }
        }
        return "(" + ((Label.Symbol) graph.label(entry)).name() + attributes + content + ")";
    }

    private static String string(Graph graph, int edge) {
        return ((Label.Text) graph.label(edge)).value();
    }

    private static String unlessBlank(String text) {
        return text.isBlank() ? "" : text;
    }
}
