package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.uncal.lang.diagnostic.Finding;
import dev.uncal.lang.diagnostic.Severity;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a user interface needs of a put: edits in, and edits, ways and findings out. */
class PutAsDataTest {
    private static final String NAMES = "select {name: $n} where {person: $p} in $db, {name: $n} in $p";

    @Test
    void anUpdateListsItsEditsWithTheirPathsAndPlaces() {
        Update update = Editing.of("$db", "a:\n  b: 1\n  c: 2\nd: x\n")
                .put("{a: {b: 5, c: 2, e: {f: 3}}}")
                .get();

        assertThat(update.edits().map(PutAsDataTest::show))
                .containsExactlyInAnyOrder(
                        "Rename a.b.1 at s.yaml:2:6",
                        "Delete d at s.yaml:4:1",
                        "Insert a.e at s.yaml:1:1",
                        "Insert a.e.f at s.yaml:1:1",
                        "Insert a.e.f.3 at s.yaml:1:1");
    }

    private static String show(SourceEdit change) {
        return change.edit().getClass().getSimpleName() + " " + change.path().mkString(".") + " at "
                + change.place().get();
    }

    @Test
    void theEditsInAViewHaveTheirPlaces() {
        ViewEdits found =
                view("$db", "s.json", "{\"a\": 1}").editsIn(read("v.json", "{\"a\":  2}"), PutOptions.DEFAULT);

        assertThat(found.edits().map(edit -> edit.withText(TypedText.NONE)))
                .containsExactly(new Edit.Rename(edge(found.base(), "1", 0), Label.of(2)));
        assertThat(found.placeOf(found.edits().head()).get()).hasToString("v.json:1:8");
    }

    @Test
    void eachWayShowsItsDiffAndCanBeTaken() {
        Refusal refusal = view(NAMES, "s.uncal", "{person: {name: 1, age: 41}}\n")
                .put(read("v.uncal", "{}"))
                .getLeft();

        assertThat(refusal.findings().map(Finding::severity)).containsExactly(Severity.QUESTION);
        assertThat(refusal.ways().map(OfferedWay::flag)).containsExactly("--choose 1=1", "--choose 1=2");
        assertThat(refusal.ways().map(way -> way.place().get().text())).containsExactly("person", "name");
        assertThat(refusal.ways().map(way -> way.take().get().document().text()))
                .containsExactly("{}\n", "{person: {age: 41}}\n");
        OfferedWay.Preview second = refusal.ways().get(1).preview().get();
        assertThat(second.diff()).contains("+{person: {age: 41}}");
        assertThat(second.assumesAnswers()).isFalse();
    }

    @Test
    void aWayIsPreviewedWhileOtherQuestionsAreOpen() {
        Refusal refusal = view(NAMES, "s.uncal", "{person: {name: 1, age: 41}, person: {name: 2, age: 42}}\n")
                .put(read("v.uncal", "{}"))
                .getLeft();
        OfferedWay way = refusal.questions().head().ways().get(1);

        assertThat(way.preview().get().assumesAnswers()).isTrue();
        assertThat(way.preview().get().diff()).contains("+{person: {age: 41}}");
        assertThat(way.take().getLeft().ways().get(1).take().get().document().text())
                .isEqualTo("{person: {age: 41}, person: {age: 42}}\n");
    }

    @Test
    void whetherARecordIsNewIsAQuestionWithTwoWays() {
        Seq<OfferedWay> ways = Editing.of(
                        Editing.STAFF, "[{name: ann, role: dev, pay: 5}, {name: bo, role: ops, pay: 6}]")
                .refuses("[{name: cy, role: qa}, {name: bo, role: ops}]")
                .ways();

        assertThat(ways.map(way -> way.description().split(";", 2)[0]))
                .containsExactly("the same record", "a new record");
        assertThat(ways.map(way -> way.take().get().document().text().contains("pay: 5")))
                .containsExactly(true, false);
    }

    @Test
    void sideEffectsAreOfferedOnlyWhereTheyHelp() {
        Refusal leavesTheView = view("select {hit: $p} where {p: $p} in $db, {on: 1} in $p", "s.uncal", "{p: {on: 1}}")
                .put(read("v.uncal", "{hit: {on: 0}}"))
                .getLeft();
        Refusal constant =
                view("{fixed}", "s.uncal", "{}").put(read("v.uncal", "{other}")).getLeft();

        assertThat(leavesTheView.ways().map(OfferedWay::flag)).containsExactly("--allow-side-effects");
        assertThat(leavesTheView.ways().head().take().get().document().text()).isEqualTo("{p: {on: 0}}");
        assertThat(constant.ways()).isEmpty();
        assertThat(constant.findings()).containsExactly(Finding.error(constant.diagnostic()));
    }

    @Test
    void findingsTellWarningsFromTheReport() {
        Seq<Finding> findings = view("$db", "s.yaml", "{a: 1, b: 2}")
                .put(read("v.yaml", "{a: 1}"))
                .get()
                .findings();

        assertThat(findings.map(Finding::severity)).containsExactly(Severity.WARNING, Severity.INFO);
        assertThat(findings.head().diagnostic().message()).startsWith("v.yaml has no base");
    }

    @Test
    void checksGiveFindingsInPlaceOfExceptions() {
        assertThat(Transformation.check("p", "$db", CompileOptions.DEFAULT)).isEmpty();
        assertThat(places(Transformation.check("p", "{a: $x}", CompileOptions.DEFAULT)))
                .containsExactly("p:1:5");
        assertThat(places(Transformation.check("p", "{a $x,\n b: }", CompileOptions.DEFAULT)))
                .containsExactly("p:1:4", "p:2:5");
        assertThat(Documents.check("s.json", "[1]".getBytes(UTF_8), ReadOptions.DEFAULT))
                .isEmpty();
        assertThat(places(Documents.check("s.json", "[1,\n?]".getBytes(UTF_8), ReadOptions.DEFAULT)))
                .containsExactly("s.json:2:1");
    }

    private static Seq<String> places(Seq<Finding> findings) {
        return findings.flatMap(finding -> finding.diagnostic().span()).map(Span::toString);
    }

    @ParameterizedTest
    @EnumSource(Optimization.class)
    void aPutTakesEditsAndKnowsWhichOfTwoEqualRecordsIsMeant(Optimization level) {
        Transformation staff =
                Transformation.compile("p", Editing.STAFF, CompileOptions.DEFAULT.withOptimization(level));
        Document source = Documents.read(
                "s.json",
                new ByteArrayInputStream(
                        "[{\"name\": 1, \"role\": 2, \"pay\": 5}, {\"name\": 1, \"role\": 2, \"pay\": 6}]"
                                .getBytes(UTF_8)),
                ReadOptions.DEFAULT.withReachOf(staff));
        View view = staff.get(source);

        assertThat(textAfter(view, new Edit.Delete(edge(view.graph(), "[]", 0))))
                .isEqualTo("[{\"name\": 1, \"role\": 2, \"pay\": 6}]");
        assertThat(textAfter(view, new Edit.Rename(edge(view.graph(), "2", 1), Label.of(3))))
                .isEqualTo("[{\"name\": 1, \"role\": 2, \"pay\": 5}, {\"name\": 1, \"role\": 3, \"pay\": 6}]");
    }

    @Test
    void givenEditsInsertAndMoveInOrder() {
        View view = view("$db", "s.yaml", "- 1 # one\n- 2\n");
        Graph graph = view.graph();
        int root = graph.root().get();
        int first = graph.firstEdge(root);
        int fresh = graph.nodeCount();

        assertThat(textAfter(
                        view,
                        new Edit.Insert(root, Label.ELEMENT, fresh, first),
                        new Edit.Insert(fresh, Label.of(7), fresh + 1, Edit.Insert.LAST)))
                .isEqualTo("- 1 # one\n- 7\n- 2\n");
        assertThat(textAfter(
                        view,
                        new Edit.Delete(first),
                        new Edit.Insert(root, Label.ELEMENT, graph.target(first), Edit.Insert.LAST)))
                .isEqualTo("- 2\n- 1 # one\n");
        assertThat(view.put(List.of(new Edit.Rename(first, Label.ELEMENT)))
                        .get()
                        .edits())
                .isEmpty();
    }

    @Test
    void editsThatDoNotFitTheViewAreNamed() {
        View view = view("$db", "s.uncal", "{a: b}");
        Label label = Label.symbol("c");
        List<List<Edit>> wrong = List.of(
                List.of(new Edit.Delete(2)),
                List.of(new Edit.Delete(0), new Edit.Rename(0, label)),
                List.of(new Edit.Rename(0, Label.EPSILON)),
                List.of(new Edit.Reshape(-1, true)),
                List.of(new Edit.Insert(0, label, 9, Edit.Insert.LAST)),
                List.of(new Edit.Insert(3, label, 3, Edit.Insert.LAST)),
                List.of(new Edit.Insert(0, label, 3, 1)));

        for (List<Edit> edits : wrong) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> view.put(edits))
                    .withMessageStartingWith(edits.last().toString());
        }
    }

    private static String textAfter(View view, Edit... edits) {
        return view.put(List.of(edits))
                .fold(Refusal::toString, update -> update.document().text());
    }

    /** The edge with this label, among those that have it. */
    static int edge(Graph graph, String label, int index) {
        return List.range(0, graph.edgeCount())
                .filter(edge -> graph.label(edge).toString().equals(label))
                .get(index);
    }

    private static View view(String program, String name, String source) {
        return Transformation.compile(program).get(read(name, source));
    }

    private static Document read(String name, String text) {
        return Documents.read(name, text.getBytes(UTF_8));
    }
}
