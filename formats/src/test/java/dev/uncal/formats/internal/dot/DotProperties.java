package dev.uncal.formats.internal.dot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.formats.internal.graph.Reachability;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.compare.Correspondence;
import io.vavr.collection.Seq;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DotProperties {
    @Property(tries = 500, seed = "1")
    void whatIsWrittenReadsBack(@ForAll Random random) {
        Graph graph = Samples.graph(random);
        String text = Samples.write("dot", graph);
        assertThat(Correspondence.holds(graph, Samples.read("dot", text).graph()))
                .as(text)
                .isTrue();
    }

    @Property(tries = 5000, seed = "2")
    void editsToOddFilesReadBackAsIntended(@ForAll Random random) {
        String text = new OddDot(random).file();
        StoredGraph document = Samples.read("dot", text, ReadSettings.DEFAULT.withRoot("v0"));
        Seq<Edit> edits = random.nextInt(4) == 0 ? Samples.moves(random, document) : Samples.edits(random, document);
        if (document.objection(edits).isDefined()) {
            assertThat(text).startsWith("strict");
            return;
        }
        Graph intended = new EditedGraph(document.graph(), edits).graph();
        try {
            assertThat(Correspondence.holds(intended, document.patch(edits).graph()))
                    .isTrue();
        } catch (IllegalStateException e) {
            throw new AssertionError(text + "\n" + edits, e);
        }
    }

    @Property(tries = 500, seed = "3")
    void everyLineThatNoEditConcernsStays(@ForAll Random random) {
        StoredGraph document = Samples.read("dot", Samples.write("dot", Samples.graph(random)));
        Seq<Edit> edits = Samples.edits(random, document);
        Graph graph = document.graph();
        BitSet survivors = Reachability.fromRoots(new EditedGraph(graph, edits).graph());
        Set<Integer> edited = edits.flatMap(edit -> edit instanceof Edit.Rename rename
                        ? List.of(rename.edge())
                        : edit instanceof Edit.Delete delete ? List.of(delete.edge()) : List.<Integer>of())
                .toJavaSet();
        String text = document.text().text();
        String patched = document.patch(edits).text().text();
        int at = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (survivors.get(graph.source(edge)) && !edited.contains(edge)) {
                Span label = document.placeOf(edge).get();
                at = patched.indexOf(text.substring(text.lastIndexOf('\n', label.start()), label.end() + 2), at + 1);
                assertThat(at).as(patched).isPositive();
            }
        }
    }

    /** Files that use every construct of DOT, laid out carelessly. */
    private record OddDot(Random random) {
        String file() {
            String text =
                    pick("", "", "strict ") + "digraph {" + gap() + statements(0) + pick("v0", "v0->v1") + gap() + "}";
            return random.nextInt(6) == 0 ? text.replace("digraph", "graph").replace("->", "--") : text;
        }

        private String statements(int depth) {
            StringBuilder out = new StringBuilder();
            for (int count = random.nextInt(depth == 0 ? 9 : 3); count > 0; count--) {
                out.append(statement(depth)).append(pick(";", "", " ;")).append(gap());
            }
            return out.toString();
        }

        private String statement(int depth) {
            return switch (random.nextInt(9)) {
                case 0 -> pick("edge [label=d]", "EDGE [dir=back]", "node [label=\"\\n{&y}\"]", "rank=same");
                case 1 -> end(depth) + pick("", " [label=\"\\N\"]", "[label=\"\\N\\n{&x}\"]");
                case 2, 3 -> end(depth) + "->" + end(depth) + pick("", gap()) + "-> " + end(depth) + attributes();
                default -> end(depth) + " -> " + end(depth) + attributes();
            };
        }

        private String end(int depth) {
            return switch (random.nextInt(depth < 2 ? 12 : 9)) {
                case 0 -> node() + ", " + node();
                case 9, 10 -> "{" + node() + " " + node() + "}";
                case 11 -> pick("", "subgraph s ", "subgraph ") + "{" + pick("", gap()) + statements(depth + 1) + "}";
                default -> node();
            };
        }

        private String node() {
            return String.format(pick("v%d", "v%d", "\"v%d\"", "v%d:p:n", "\"v\" + \"%d\""), random.nextInt(7));
        }

        private String attributes() {
            return pick(
                    "",
                    "[]",
                    " [label=a]",
                    " [ label = \"b\" ]",
                    "[color=red][label=<<b>c</b>>;]",
                    " [dir=back]",
                    " [label=1, /* why */ w=2]",
                    " [\n  label=\"a\" + \"b\"\n]");
        }

        private String gap() {
            return pick(" ", "\n", "\n  ", "\r\n\t", " // note\n", "\n\n/* a\n b */\n", " /* c */ ", "\n# 1\n");
        }

        private String pick(String... choices) {
            return Samples.pick(random, List.of(choices));
        }
    }
}
