package dev.uncal.viz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.uncal.api.Document;
import dev.uncal.api.Documents;
import dev.uncal.api.ReadOptions;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.viz.internal.sketch.SampleGraphs;
import dev.uncal.viz.scene.EdgeStatus;
import dev.uncal.viz.scene.NodeGroups;
import dev.uncal.viz.scene.Scene;
import guru.nidi.graphviz.service.CommandRunner;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class PictureTest {
    private static final String SHOP = "{item: {name: \"tea\", price: 4}, item: {name: \"jam\", price: 6}}";

    @Test
    void eachArrowJoinsTheNodesOfTheEdgeThatItStandsFor() {
        Graph graph = SampleGraphs.cyclic();
        Scene scene = Picture.of(graph).scene();

        assertThat(scene.edges().map(Scene.Edge::graphEdge))
                .containsExactlyInAnyOrderElementsOf(List.range(0, graph.edgeCount()));
        for (Scene.Edge edge : scene.edges()) {
            assertThat(scene.nodes().get(edge.from()).graphNode()).isEqualTo(graph.source(edge.graphEdge()));
            assertThat(scene.nodes().get(edge.to()).graphNode()).isEqualTo(graph.target(edge.graphEdge()));
            assertThat(edge.curve()).allMatch(scene.bounds()::contains);
        }
    }

    @Test
    void aClickOnALabelOrAValueFindsItsEdge() {
        Scene scene = Picture.of(read(SHOP)).scene();

        assertThat(scene.edges()).hasSize(10);
        for (Scene.Edge edge : scene.edges()) {
            Scene.Box text =
                    edge.text().isEmpty() ? scene.nodes().get(edge.to()).box() : edge.textBox();
            assertThat(scene.edgeAt(text.centre())).containsExactly(edge.graphEdge());
        }
        assertThat(scene.edgeAt(scene.nodes().head().box().centre())).isEmpty();
    }

    @Test
    void theSceneHasTheCoordinatesOfTheSvg() {
        Drawing drawing = Picture.of(read(SHOP)).withTitle("A shop").draw();
        Scene.Box sheet = drawing.scene().bounds();

        assertThat(drawing.svg())
                .contains(String.format(
                        Locale.ROOT,
                        "viewBox=\"%.0f %.0f %.0f %.0f\"",
                        sheet.centre().x() - sheet.width() / 2,
                        sheet.centre().y() - sheet.height() / 2,
                        sheet.width(),
                        sheet.height()));
    }

    @Test
    void aPathAndADepthChooseThePart() {
        Scene scene = Picture.of(read(SHOP)).withDepth(1).scene();

        assertThat(scene.note()).isEqualTo("Cut off: 2 of 10 edges shown");
        assertThat(scene.nodes().map(Scene.Node::isIncomplete)).containsExactly(false, true, true);
        assertThat(labels(Picture.of(read(SHOP)).at("item[1]"))).containsExactly("name", "price", "\"jam\"", "6");
    }

    @Test
    void aPictureOfEditsTellsWhichEditEachEdgeGot() {
        Document shop = read(SHOP);
        Graph graph = shop.graph();
        int tea = List.range(0, graph.edgeCount())
                .find(edge -> graph.label(edge).equals(Label.text("tea")))
                .get();
        Edit rename = new Edit.Rename(tea, Label.text("chai"));
        Edit delete = new Edit.Delete(graph.firstEdge(graph.inputs().head()._2()) + 1);

        Scene scene = Picture.ofEdits(shop, List.of(rename, delete)).scene();

        assertThat(scene.edges().flatMap(edge -> edge.highlight().edit())).containsExactly(delete, rename);
        assertThat(scene.edges().count(edge -> edge.highlight().status() == EdgeStatus.REMOVED))
                .isEqualTo(5);
        assertThat(scene.nodes().map(Scene.Node::text)).contains("✎ \"tea\" → \"chai\"");
    }

    @Test
    void aStartShowsAllBelowItWhateverWasAskedForBefore() {
        Picture nearFirst = Picture.of(SampleGraphs.chain(200)).near(List.of(0));

        assertThat(nearFirst.shownEdges()).containsExactly(0);
        assertThat(nearFirst.startingAt(List.of(198)).shownEdges()).containsExactly(198, 199);
    }

    @Test
    void groupsLieAroundTheirNodes() {
        Scene scene = grouped(SampleGraphs.chain(2), "outer").scene();

        assertThat(scene.groups().map(Scene.Group::parent)).containsExactly(Option.none(), Option.some(0));
        assertThat(scene.nodes()
                        .map(node -> scene.groups()
                                .count(group -> group.box().contains(node.box().centre()))))
                .containsExactly(0, 1, 2);
    }

    @Test
    void graphvizShowsTheTextsInTheDotAsTheyAre() throws Exception {
        assumeTrue(CommandRunner.isExecutableFound("dot", System.getenv("PATH")));
        List<String> texts = List.of("say \"hi\"", "back\\slash\\", "<b>", "&amp;", "\\N", "\"]; x [label=\"", "%d");
        Graph graph = SampleGraphs.star(
                texts.map(Label::symbol).map(Label.class::cast).asJava());
        Process dot = new ProcessBuilder("dot", "-Tsvg").start();
        try (OutputStream in = dot.getOutputStream()) {
            in.write(grouped(graph, "a \"box\"").dot().getBytes(StandardCharsets.UTF_8));
        }

        assertThat(RendererTest.texts(dot.getInputStream().readAllBytes())).containsAll(texts.append("a \"box\""));
    }

    @Test
    void whatCannotBeDrawnIsRefusedAtOnce() {
        Picture picture = Picture.of(read(SHOP));

        assertThatThrownBy(() -> picture.at("item.prize")).hasMessageContaining("did you mean price?");
        assertThatThrownBy(() -> picture.startingAt(List.of(99))).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> picture.withMaxEdges(0)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new NodeGroups(Vector.of(new NodeGroups.Group("itself", 0, false)), node -> 0))
                .hasMessageContaining("parent");
    }

    private static Picture grouped(Graph graph, String title) {
        Vector<NodeGroups.Group> groups =
                Vector.of(new NodeGroups.Group(title, NodeGroups.NONE, false), new NodeGroups.Group("inner", 0, true));
        return Picture.of(graph).withGroups(new NodeGroups(groups, node -> node - 1));
    }

    private static Iterable<String> labels(Picture picture) {
        return picture.shownEdges().map(edge -> picture.graph().label(edge).toString());
    }

    private static Document read(String text) {
        return Documents.read(
                "shop.uncal", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), ReadOptions.DEFAULT);
    }
}
