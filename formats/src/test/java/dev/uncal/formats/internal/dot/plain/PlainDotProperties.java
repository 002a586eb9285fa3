package dev.uncal.formats.internal.dot.plain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.compare.Correspondence;
import io.vavr.collection.Seq;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class PlainDotProperties {
    @Property(tries = 1500, seed = "1")
    void editsToOddFilesReadBackAsIntended(@ForAll Random random) {
        StoredGraph document = Samples.read("dot", OddDot.file(random));
        Seq<Edit> edits = edits(random, document);
        boolean possible = document.objection(edits).isEmpty();
        Statistics.collect(possible);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 50));
        if (possible) {
            StoredGraph patched = patch(document, edits);
            assertThat(document.implied(edits))
                    .as(document.text().text() + edits)
                    .isEmpty();
            assertThat(Bisimulation.equivalent(new EditedGraph(document.graph(), edits).graph(), patched.graph()))
                    .isTrue();
            assertThat(patched.text().text()).startsWith("// head\n").endsWith("} /* tail */");
        }
    }

    @Property(tries = 300, seed = "2")
    void whatIsWrittenReadsBackAndMeansTheViewAgain(@ForAll Random random) {
        Graph graph = Samples.read("dot", OddDot.file(random)).graph();
        StoredGraph written = Samples.read("dot", Samples.write("plain-dot", graph));
        assertThat(Bisimulation.equivalent(graph, written.graph()))
                .as(written.text().text())
                .isTrue();
        assertThat(Correspondence.holds(
                        graph, written.format().asView(written, graph).graph()))
                .as(written.text().text())
                .isTrue();
    }

    @Property(tries = 200, seed = "3")
    void anAttributeChangesOneLine(@ForAll Random random) {
        StoredGraph document = Samples.read(
                "dot",
                Samples.write(
                        "plain-dot", Samples.read("dot", OddDot.file(random)).graph()));
        PlainEdits edits = new PlainEdits(document);
        Assume.that(!edits.all(0, "node").isEmpty());
        edits.set(Samples.pick(random, edits.all(0, "node")), "color", "new");
        List<String> before = document.text().text().lines().toList();
        List<String> after = edits.patched().lines().toList();
        assertThat(after).hasSameSizeAs(before);
        assertThat(IntStream.range(0, before.size())
                        .filter(line -> !before.get(line).equals(after.get(line))))
                .hasSize(1);
    }

    static Seq<Edit> edits(Random random, StoredGraph document) {
        PlainEdits edits = new PlainEdits(document);
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            edits.addAny(random);
        }
        return edits.withImplied();
    }

    private static StoredGraph patch(StoredGraph document, Seq<Edit> edits) {
        try {
            return document.patch(edits);
        } catch (RuntimeException e) {
            throw new AssertionError(document.text().text() + "\n" + edits + "\n" + e, e);
        }
    }
}
