package dev.uncal.formats.internal.dot.plain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a put writes, {@code dot} reads without a complaint. Without Graphviz, only the texts are checked. */
class GraphvizReadsTest {
    private static final String HTML = "digraph { a [label=<<b>x</b>>] }";
    private static final String[] PARTS = {
        "x", " ", "\n", "<br/>", "<hr/>", "<vr/>", "&amp;", "&nbsp;", "&no;", "&", "<!-- c -->", "<", "&#1;"
    };
    private static final String[] TAGS = {"b", "font", "s", "SUB", "table", "tr", "td", "br", "p"};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "List<String>",
                "a < b > c",
                "<b>x</i>",
                "<b></b>",
                "<br>",
                "R&D",
                "&bogus;",
                "",
                "<font color=red>x</font>",
                "<table></table>",
                "<td>x</td>",
                "<table><tr><td/></tr></table>",
                "x<table><tr><td>y</td></tr></table>"
            })
    void textThatIsNoHtmlLabelIsQuoted(String typed) throws Exception {
        assertThat(read(renamed(HTML, "<b>x</b>", typed))).isEqualTo("digraph { a [label=\"" + typed + "\"] }");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain",
                "<I>a</I><br align='left'/>&alpha;&#233;",
                "<b> <table border=\"0\"> <tr><td></td><vr/><td>y</td></tr> <hr/> <tr><td>z</td></tr></table></b>"
            })
    void anHtmlLabelStaysOne(String typed) throws Exception {
        assertThat(read(renamed(HTML, "<b>x</b>", typed))).isEqualTo("digraph { a [label=<" + typed + ">] }");
    }

    @Test
    void anyMarkupIsRead() throws Exception {
        Random random = new Random(1);
        StringBuilder graphs = new StringBuilder();
        for (int i = 0; i < 600; i++) {
            String inner = markup(random, 0);
            graphs.append(renamed(HTML, "<b>x</b>", i % 2 == 0 ? inner : table(random, inner)));
        }
        assertThat(read(graphs.toString())).contains("=<<table>", "=\"<table>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "7", "é", "\uD83D\uDE00", "b\\\\\"c"})
    void aLongStringIsSplit(String part) throws Exception {
        assertThat(read(renamed("digraph { a [comment=x] }", "x", part.repeat(17_000))))
                .contains("\" + \"");
        read(renamed("digraph { a [comment=x] }", "x", "a".repeat(16_380)));
    }

    @Test
    void edgesFollowTheNameOfTheirCluster() throws Exception {
        String text = """
                digraph {
                  compound=true
                  subgraph cluster_a { a }
                  subgraph cluster_b { b }
                  a -> b [ltail=cluster_a, lhead=cluster_b]
                  b -> a [lhead="cluster_a"]
                }
                """;
        assertThat(read(renamed(text, "cluster_a", "cluster_c"))).isEqualTo(text.replace("cluster_a", "cluster_c"));
    }

    private static String table(Random random, String cell) {
        return "<table>" + pick(random) + "<tr><td>" + cell + "</td>" + pick(random) + "<td></td></tr></table>";
    }

    private static String pick(Random random) {
        return random.nextInt(3) == 0 ? PARTS[random.nextInt(PARTS.length)] : "";
    }

    private static String markup(Random random, int depth) {
        String tag = TAGS[random.nextInt(TAGS.length)];
        return pick(random)
                + switch (depth > 2 ? 0 : random.nextInt(4)) {
                    case 0 -> PARTS[random.nextInt(PARTS.length)];
                    case 1 -> table(random, markup(random, depth + 1));
                    default -> "<" + tag + ">" + markup(random, depth + 1) + "</" + tag + ">";
                };
    }

    /** Changes the first value that is this string. */
    private static String renamed(String text, String old, String typed) {
        StoredGraph document = Samples.read("plain-dot", text);
        Graph graph = document.graph();
        int edge = Vector.range(0, graph.edgeCount())
                .find(one -> graph.label(one).equals(Label.text(old)))
                .get();
        Delta delta = new Delta(graph, Vector.of(new Edit.Rename(edge, Label.text(typed))));
        return document.patch(delta.and(document.implied(delta))).text().text();
    }

    private String read(String text) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("g.dot"), text);
        Process dot;
        try {
            dot = new ProcessBuilder("dot", "-Tplain", file.toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException notInstalled) {
            return text;
        }
        assertThat(new String(dot.getErrorStream().readAllBytes(), UTF_8)).isEmpty();
        assertThat(dot.waitFor()).isZero();
        return text;
    }
}
