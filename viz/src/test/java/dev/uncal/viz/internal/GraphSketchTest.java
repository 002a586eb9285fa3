package dev.uncal.viz.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.viz.internal.scene.Scene;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class GraphSketchTest {
    @Test
    void inputMarkersStandAboveTheNameAndOutputMarkersBelow() {
        assertThat(sketch(Samples.cyclic()).nodes())
                .map(node -> text(node.caption()))
                .containsExactlyInAnyOrder("&/n0", "n1", "&x/n2", "n3/&y", "42");
    }

    @Test
    void onlyEpsilonEdgesAreDotted() {
        assertThat(sketch(Samples.cyclic()).edges())
                .filteredOn(edge -> edge.style().dotted())
                .map(edge -> text(edge.caption()))
                .containsExactly("ε");
    }

    @Test
    void eachValueOnASharedEmptyNodeGetsABox() {
        Picture picture = sketch(Samples.star(List.of(Label.text("1"), Label.of(1), Label.NULL)));
        assertThat(picture.nodes())
                .filteredOn(node -> node.outline() == Picture.Outline.BOX)
                .map(node -> text(node.caption()))
                .containsExactly("\"1\"", "1", "null");
        assertThat(picture.note().isEmpty()).isTrue();
    }

    @Test
    void aValueThatLeadsToAHoleStaysOnItsEdge() {
        GraphBuilder graph = Samples.rooted(2);
        graph.addEdge(0, Label.of(7), 1);
        graph.addOutput(1, Marker.DEFAULT);
        assertThat(sketch(graph.build()).edges())
                .map(edge -> text(edge.caption()))
                .containsExactly("7");
    }

    @Test
    void aLongChainIsCutOffWithANoteAndADottedLastNode() {
        Picture picture = sketch(Samples.chain(1_000_000));
        assertThat(text(picture.note())).isEqualTo("Cut off: 100 of 1,000,000 edges shown");
        assertThat(picture.nodes())
                .filteredOn(node -> node.style().dotted())
                .map(node -> text(node.caption()))
                .containsExactly("n100");
    }

    @Test
    void tooManyRootsAreCutOff() {
        GraphBuilder graph = Samples.rooted(150);
        for (int node = 1; node < 150; node++) {
            graph.setInput(Marker.of("m" + node), node);
        }
        assertThat(text(sketch(graph.build()).note())).isEqualTo("Cut off: 100 of 150 roots shown");
    }

    @Test
    void aWideGraphGrowsToTheRight() {
        assertThat(sketch(Samples.cyclic()).direction()).isEqualTo(Picture.Direction.DOWN);
        assertThat(sketch(Samples.star(Collections.nCopies(30, Label.NULL))).direction())
                .isEqualTo(Picture.Direction.RIGHT);
    }

    @Test
    void aLongTextIsWrappedThenEndedWithAnEllipsis() {
        Caption caption = Caption.of("word ".repeat(10_000), 0);
        assertThat(caption.lines()).hasSize(8).allMatch(line -> line.text().startsWith("word "));
        assertThat(text(caption)).endsWith("…");
    }

    private static Picture sketch(Graph graph) {
        return GraphSketch.of(Scene.of(graph, node -> "n" + node).focused(focus -> focus.ofAtMost(100)));
    }

    private static String text(Caption caption) {
        return caption.lines().map(Caption.Line::text).mkString("/");
    }
}
