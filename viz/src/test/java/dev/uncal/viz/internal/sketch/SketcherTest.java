package dev.uncal.viz.internal.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.viz.internal.content.PictureContent;
import dev.uncal.viz.internal.text.Caption;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class SketcherTest {
    @Test
    void inputMarkersStandAboveTheNameAndOutputMarkersBelow() {
        assertThat(sketch(SampleGraphs.cyclic()).nodes())
                .map(node -> text(node.caption()))
                .containsExactlyInAnyOrder("&/n0", "n1", "&x/n2", "n3/&y", "42");
    }

    @Test
    void onlyEpsilonEdgesAreDotted() {
        assertThat(sketch(SampleGraphs.cyclic()).edges())
                .filteredOn(edge -> edge.style().dotted())
                .map(edge -> text(edge.caption()))
                .containsExactly("ε");
    }

    @Test
    void eachValueOnASharedEmptyNodeGetsABox() {
        Sketch sketch = sketch(SampleGraphs.star(List.of(Label.text("1"), Label.of(1), Label.NULL)));
        assertThat(sketch.nodes())
                .filteredOn(node -> node.outline() == Sketch.Outline.BOX)
                .map(node -> text(node.caption()))
                .containsExactly("\"1\"", "1", "null");
        assertThat(sketch.note().isEmpty()).isTrue();
    }

    @Test
    void aValueThatLeadsToAHoleStaysOnItsEdge() {
        GraphBuilder graph = SampleGraphs.rooted(2);
        graph.addEdge(0, Label.of(7), 1);
        graph.addOutput(1, Marker.DEFAULT);
        assertThat(sketch(graph.build()).edges())
                .map(edge -> text(edge.caption()))
                .containsExactly("7");
    }

    @Test
    void aLongChainIsCutOffWithANoteAndADottedLastNode() {
        Sketch sketch = sketch(SampleGraphs.chain(1_000_000));
        assertThat(text(sketch.note())).isEqualTo("Cut off: 100 of 1,000,000 edges shown");
        assertThat(sketch.nodes())
                .filteredOn(node -> node.style().dotted())
                .map(node -> text(node.caption()))
                .containsExactly("n100");
    }

    @Test
    void tooManyRootsAreCutOff() {
        GraphBuilder graph = SampleGraphs.rooted(150);
        for (int node = 1; node < 150; node++) {
            graph.setInput(Marker.of("m" + node), node);
        }
        assertThat(text(sketch(graph.build()).note())).isEqualTo("Cut off: 100 of 150 roots shown");
    }

    @Test
    void aWideGraphGrowsToTheRight() {
        assertThat(sketch(SampleGraphs.cyclic()).direction()).isEqualTo(Sketch.Direction.DOWN);
        assertThat(sketch(SampleGraphs.star(Collections.nCopies(30, Label.NULL)))
                        .direction())
                .isEqualTo(Sketch.Direction.RIGHT);
    }

    @Test
    void aLongTextIsWrappedThenEndedWithAnEllipsis() {
        Caption caption = Caption.of("word ".repeat(10_000), 0);
        assertThat(caption.lines()).hasSize(8).allMatch(line -> line.text().startsWith("word "));
        assertThat(text(caption)).endsWith("…");
    }

    private static Sketch sketch(Graph graph) {
        return Sketcher.of(PictureContent.of(graph, node -> "n" + node).focused(focus -> focus.ofAtMost(100)));
    }

    private static String text(Caption caption) {
        return caption.lines().map(Caption.Line::text).mkString("/");
    }
}
