package dev.uncal.vtcl.internal.vtml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.vtcl.internal.vtml.ModelTree.Role;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VtmlDocumentTest {
    private static final String MAP = """
            import meta;
            scopes(Land > Coast); scopes(Land > Hill);
            entity(meta) { entity(Place); entity(City); relation(road, Place, Place); }
            entity(map) {
              instanceOf(a, Place);
              City( a )  ->  "9"; // the capital
              Place(b);
              scope(b, Coast);
              road(ab, a, b);
            }
            """;
    private static final String A = "entities 1 entities 0";
    private static final String B = "entities 1 entities 1";

    private final VtmlDocument map = read(MAP);

    private static VtmlDocument read(String text) {
        return (VtmlDocument)
                new VtmlFormat().read("m.vtml", text.getBytes(StandardCharsets.UTF_8), ReadSettings.DEFAULT);
    }

    /** The last edge on a path of keys and indexes below {@code vtml}. */
    private int edge(String path) {
        Graph graph = map.graph();
        int edge = 0;
        for (String step : path.split(" ", -1)) {
            int first = graph.firstEdge(graph.target(edge));
            edge = step.matches("\\d")
                    ? first + Integer.parseInt(step)
                    : IntStream.range(first, graph.endEdge(graph.target(edge)))
                            .filter(one -> graph.label(one).equals(Label.symbol(step)))
                            .findFirst()
                            .orElseThrow();
        }
        return edge;
    }

    private static Seq<Edit> whole(VtmlDocument document, Seq<Edit> edits) {
        return edits.appendAll(document.implied(edits));
    }

    private String patched(Edit... edits) {
        return map.patch(whole(map, List.of(edits))).text().text();
    }

    private String renamed(String path, String text) {
        return patched(new Edit.Rename(edge(path + " 0"), Label.text(text)));
    }

    @Test
    void aNewNameIsWrittenWhereverTheElementIsNamed() {
        assertThat(renamed(B + " name", "New York")).isEqualTo(MAP.replaceAll("\\bb\\b", "'New York'"));
        assertThat(renamed("entities 0 name", "geo")).isEqualTo(MAP.replace("meta", "geo"));
        assertThat(renamed("entities 0 entities 0 relations 0 name", "way")).isEqualTo(MAP.replace("road", "way"));
        assertThat(renamed("scopes 0 scopes 0 name", "Shore")).isEqualTo(MAP.replace("Coast", "Shore"));
        assertThat(renamed("entities 0 entities 1 name", "entity")).isEqualTo(MAP.replace("City", "'entity'"));
    }

    @Test
    void valuesAndReferencesChangeInPlace() {
        assertThat(renamed(A + " value", "a \"b\"")).isEqualTo(MAP.replace("\"9\"", "\"a \\\"b\\\"\""));
        assertThat(renamed(A + " relations 0 target", "map.a")).isEqualTo(MAP.replace("a, b)", "a, a)"));
        assertThat(renamed(B + " types 0", "meta.City")).isEqualTo(MAP.replace("Place(b)", "meta.City(b)"));
        assertThat(renamed(B + " scopes 0", "Hill")).isEqualTo(MAP.replace("b, Coast", "b, Hill"));
        assertThat(patched(new Edit.Delete(edge(A + " value")))).isEqualTo(MAP.replace("  ->  \"9\"", ""));
    }

    @Test
    void anEntityGoesWithItsRelationsAndWhatIsSaidOfIt() {
        assertThat(patched(new Edit.Delete(edge(B)))).isEqualTo(MAP.replaceAll(".*\\bb\\b.*\n", ""));
    }

    @Test
    void aNewEntityStandsAfterItsSibling() {
        int list = map.graph().target(edge("entities 1 entities"));
        int node = map.graph().nodeCount();
        assertThat(patched(
                        new Edit.Insert(list, Label.ELEMENT, node, edge(A)),
                        new Edit.Insert(node, Label.symbol("name"), node + 1, Edit.Insert.LAST),
                        new Edit.Insert(node + 1, Label.text("c"), node + 2, Edit.Insert.LAST)))
                .isEqualTo(MAP.replace("  Place(b)", "  entity(c);\n  Place(b)"));
    }

    @Test
    void aReorderedEntityTakesItsCommentAlongAndKeepsItsRelations() {
        Graph graph = map.graph();
        String a = "  City( a )  ->  \"9\"; // the capital\n";
        String swapped = MAP.replace(a + "  Place(b);\n", "  Place(b);\n" + a);
        for (String path : List.of(A, B)) {
            int edge = edge(path);
            int place = path.equals(A) ? Edit.Insert.LAST : Edit.Insert.FIRST;
            assertThat(patched(
                            new Edit.Delete(edge),
                            new Edit.Insert(graph.source(edge), Label.ELEMENT, graph.target(edge), place)))
                    .isEqualTo(swapped);
        }
    }

    @Test
    void aReorderedEntityTakesANewChildAlong() {
        Graph graph = map.graph();
        int node = graph.nodeCount();
        int edge = edge(B);
        assertThat(patched(
                        new Edit.Delete(edge),
                        new Edit.Insert(graph.source(edge), Label.ELEMENT, graph.target(edge), Edit.Insert.FIRST),
                        new Edit.Insert(graph.target(edge), Label.symbol("entities"), node, Edit.Insert.LAST),
                        new Edit.Insert(node, Label.ELEMENT, node + 1, Edit.Insert.LAST),
                        new Edit.Insert(node + 1, Label.symbol("name"), node + 2, Edit.Insert.LAST),
                        new Edit.Insert(node + 2, Label.text("c"), node + 3, Edit.Insert.LAST)))
                .isEqualTo(MAP.replace("  Place(b);\n", "")
                        .replace("  City(", "  Place(b) {\n    entity(c);\n  }\n  City("));
    }

    @Test
    void anElementCannotLeaveItsContainerAndKeepItsId() {
        int top = map.graph().target(edge("entities"));
        Edit arrival = new Edit.Insert(top, Label.ELEMENT, map.graph().target(edge(B)), Edit.Insert.LAST);
        assertThatThrownBy(() -> patched(new Edit.Delete(edge(B)), arrival))
                .hasMessageContaining("map.b does not fit b");
    }

    @Test
    void whatTheModelCannotHoldIsRefusedWithItsReason() {
        assertThatThrownBy(() -> renamed(B + " name", "a")).hasMessageContaining("already an element map.a");
        assertThatThrownBy(() -> renamed(B + " name", "City")).hasMessageContaining("hide another");
        assertThatThrownBy(() -> renamed(B + " id", "map.c")).hasMessageContaining("change the name");
        assertThatThrownBy(() -> renamed(A + " value", "")).hasMessageContaining("deleted rather than set");
        assertThatThrownBy(() -> patched(new Edit.Delete(edge("entities 0")))).hasMessageContaining("refers to meta.");
    }

    @Test
    void anyModelSurvivesItsGraphEvenMinimized() {
        for (int seed = 0; seed < 500; seed++) {
            ModelStore store = Models.random(seed);
            ModelStore copy = new ModelStore();
            Graph graph = Bisimulation.minimize(ModelGraphs.encode(store));
            ModelGraphs.load(graph, Presentation.PLAIN, Option.none(), "model", copy, Limits.DEFAULT);
            assertThat(Models.facts(copy)).isEqualTo(Models.facts(store));
        }
    }

    @Test
    void anyFreshNameOrValueIsPatchedAndAnyDeletionIsPatchedOrRefused() {
        Random random = new Random(1);
        int deletions = 0;
        for (int seed = 0; seed < 1000; seed++) {
            VtmlDocument document = read(Models.write(Models.random(seed)));
            int edge = random.nextInt(document.graph().edgeCount());
            Role role = document.tree.role(document.graph().target(edge));
            boolean renames = role == Role.NAME || role == Role.VALUE || role == Role.SCOPE_NAME;
            Seq<Edit> edits = whole(
                    document,
                    List.of(renames ? new Edit.Rename(edge, Label.text("it's \"new\"")) : new Edit.Delete(edge)));
            if (renames || document.objection(edits).isEmpty()) {
                Graph read = read(document.patch(edits).text().text()).graph();
                assertThat(Bisimulation.equivalent(read, new EditedGraph(document.graph(), edits).graph()))
                        .isTrue();
                deletions += renames ? 0 : 1;
            }
        }
        assertThat(deletions).isGreaterThan(150);
    }
}
