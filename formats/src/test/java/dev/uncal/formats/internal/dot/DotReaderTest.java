package dev.uncal.formats.internal.dot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotReaderTest {
    private static final ReadSettings FROM_A = ReadSettings.DEFAULT.withRoot("a");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            digraph { a -> b -> c [label=x] }                                | a x b, b x c
            DiGraph g { a -> {b c} -> d [label=1][color=red] }               | a 1 b, a 1 c, b 1 d, c 1 d
            graph { a:p:n -- "b":q }                                         | a `` b
            digraph { a, b -> c [label=true] }                               | a true c, b true c
            digraph { a -> b [dir=back; label="x" + /* c */ "y"] }           | b xy a
            digraph { edge [label=x] {edge [label=y] a -> b} a -> c }        | a y b, a x c
            strict digraph { a -> b [label=x] a -> b [label=y] a -> b }      | a y b
            strict graph { a -- b [label=x] b -- a }                         | a x b
            digraph { subgraph s {b} a -> subgraph s {c} [label="!"] }       | a ! b, a ! c
            digraph { a -> -1.5 [label=<<b>x</b>>] }                         | a `<b>x</b>` -1.5
            digraph { a -> é [label="\\"x\\\\y\\N\\""] }                     | a "x\\\\y\\\\N" é
            """)
    void takesTheWholeLanguage(String text, String edges) {
        StoredGraph document = Samples.read("dot", text, FROM_A);
        Graph graph = document.graph();
        IntFunction<String> name = document.nodeNames().get();
        assertThat(IntStream.range(0, graph.edgeCount())
                        .mapToObj(e ->
                                name.apply(graph.source(e)) + " " + graph.label(e) + " " + name.apply(graph.target(e))))
                .containsExactly(edges.split(", "));
    }

    @Test
    void joinsContinuedLines() {
        Graph graph = Samples.read("dot", "# 1\ndigraph { a -> b [label=\"x\\\ny\\\r\nz\"] }", FROM_A)
                .graph();
        assertThat(graph.label(0)).isEqualTo(Label.symbol("xyz"));
    }

    @Test
    void readsMarkersButNotRecords() {
        Graph graph = Samples.read("dot", """
                digraph { a [label="{&, &x&y}"] b [label="\\N\\n{&z}"] c [label="{&amp;|x}"] }""").graph();
        assertThat(graph.inputs().keySet().mkString(" ")).isEqualTo("& &x&y");
        assertThat(graph.outputs(1)).containsExactly(Marker.of("z"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            digraph { a ->                                  | in.dot:1:15: expected a node, but the file ends
            digraph { a                                     | is never closed
            digraph { a [label="x] }                        | in.dot:1:20: this string is never closed
            digraph { /* a }                                | in.dot:1:11: this comment is never closed
            digraph { a -- b }                              | a digraph's edges are '->'
            digraph { a -> node }                           | needs double quotes
            digraph { a -> $b }                             | in.dot:1:16: unexpected '$'
            digraph { } digraph { }                         | in.dot:1:13:
            digraph { a [label="{&}"] b [label="{&}"] }     | in.dot:1:36: node 'b' has the input marker &
            """)
    void locatesMistakes(String text, String message) {
        assertThatThrownBy(() -> Samples.read("dot", text))
                .isInstanceOf(UncalException.class)
                .hasMessageContaining(message);
    }

    @Test
    void suggestsARoot() {
        assertThatThrownBy(
                        () -> Samples.read("dot", "digraph { start -> end }", ReadSettings.DEFAULT.withRoot("strat")))
                .hasMessageContaining("did you mean 'start'?");
    }

    @Test
    void limitsNesting() {
        assertThatThrownBy(() -> Samples.read("dot", "digraph " + "{".repeat(5000)))
                .hasMessageContaining("--max-depth");
    }

    @Test
    void keepsTheGraphWithNoNodes() {
        assertThat(Samples.read("dot", Samples.write("dot", new GraphBuilder().build()))
                        .graph()
                        .nodeCount())
                .isZero();
    }
}
