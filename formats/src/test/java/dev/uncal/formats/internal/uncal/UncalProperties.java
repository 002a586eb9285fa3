package dev.uncal.formats.internal.uncal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.compare.Correspondence;
import io.vavr.collection.Seq;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class UncalProperties {
    @Property(tries = 300, seed = "1")
    void whatIsWrittenReadsBack(@ForAll Random random) {
        Graph graph = Samples.graph(random);
        String text = Samples.write("uncal", graph);
        assertThat(Correspondence.holds(graph, Samples.read("uncal", text).graph()))
                .as(text)
                .isTrue();
    }

    @Property(tries = 400, seed = "2")
    void aWrittenFileTakesAnyEdit(@ForAll Random random) {
        StoredGraph document = Samples.read("uncal", Samples.write("uncal", Samples.graph(random)));
        assertPatches(document, Samples.edits(random, document));
    }

    @Property(tries = 1000, seed = "3")
    void editsToOddFilesReadBackAsIntended(@ForAll Random random) {
        StoredGraph document = Samples.read("uncal", new OddUncal(random).file());
        Seq<Edit> edits = Samples.edits(random, document);
        if (document.objection(edits).isEmpty()) {
            assertThat(assertPatches(document, edits)).startsWith("// head\n").endsWith(" (* tail *)");
        } else {
            assertThat(document.objection(edits).get().message()).startsWith("a new edge");
        }
    }

    @Property(tries = 1000, seed = "4")
    void movesInOddFilesReadBackAsIntended(@ForAll Random random) {
        StoredGraph document = Samples.read("uncal", new OddUncal(random).file());
        Seq<Edit> edits = Samples.moves(random, document);
        Assume.that(document.objection(edits).isEmpty());
        assertThat(assertPatches(document, edits)).startsWith("// head\n").endsWith(" (* tail *)");
    }

    private static String assertPatches(StoredGraph document, Seq<Edit> edits) {
        try {
            StoredGraph patched = document.patch(edits);
            assertThat(Correspondence.holds(new EditedGraph(document.graph(), edits).graph(), patched.graph()))
                    .isTrue();
            return patched.text().text();
        } catch (RuntimeException e) {
            throw new AssertionError(document.text().text() + "\n" + edits + "\n" + e, e);
        }
    }

    /** Literals that use every constructor, laid out carelessly. */
    private record OddUncal(Random random) {
        String file() {
            return "// head\n" + (random.nextBoolean() ? node(0) : cycle(0)) + " (* tail *)";
        }

        private String cycle(int depth) {
            return "&p @ cycle("
                    + String.format(
                            pick("(%s)", "%s"),
                            gap() + "&p := " + node(depth + 1) + pick(",", ",", " ++") + gap() + "&q :="
                                    + node(depth + 1) + gap())
                    + ")";
        }

        private String node(int depth) {
            return switch (random.nextInt(depth < 3 ? 14 : 4)) {
                case 0 -> pick("{}", "{ (* none *) }");
                case 1 -> pick("&p", "&q", "&");
                case 2, 3 -> pick("a", "\"s,}\"", "-1", "`(*`");
                case 4 -> node(depth + 1) + " U " + node(depth + 1);
                case 5 -> "(" + node(depth + 1) + ")";
                case 6 -> random.nextBoolean() ? cycle(depth) : "cycle(" + node(depth + 1) + ")";
                default ->
                    IntStream.rangeClosed(0, random.nextInt(3))
                            .mapToObj(i -> gap()
                                    + pick("k", "if", "(k)", "1")
                                    + pick("", ":" + gap() + node(depth + 1))
                                    + pick("", "", gap()))
                            .collect(Collectors.joining(",", "{", "}"));
            };
        }

        private String gap() {
            return pick("", " ", " ", "\n  ", "\r\n\t", " // note, {\n", "\n(* a (* b *)\n *)\n");
        }

        private String pick(String... choices) {
            return Samples.pick(random, List.of(choices));
        }
    }
}
