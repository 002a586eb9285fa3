package dev.uncal.formats.internal.files;

import static dev.uncal.lang.edit.Edit.Insert.LAST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.Formats;
import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FileSetTest {
    private static final String JSON = "{\"a\": 1, \"list\": [1.50, 2]}";
    private static final String YAML = "# keep\nb: 2 # this\n";
    private static final String MERGED = "base: &base\n  x: 1\nuse:\n  <<: *base\n  y: 2\n";

    private final FileSet files =
            setOf("a.json", JSON, "empty.json", "{}", "b.yaml", YAML, "c.yaml", MERGED, "d.yaml", MERGED);
    private final Graph graph = rooted(files);
    private final int fresh = graph.nodeCount();

    @Test
    void eachEdgeAndNodeKnowsItsFile() {
        for (JoinedFile file : files.files()) {
            for (int edge = 0; edge < file.graph().edgeCount(); edge++) {
                int joined = file.firstEdge() + edge;
                assertThat(files.ofEdge(joined)).isSameAs(file);
                assertThat(files.ofNode(graph.target(joined))).isSameAs(file);
                assertThat(graph.label(joined)).isEqualTo(file.graph().label(edge));
                assertThat(files.placeOf(joined)).isEqualTo(file.document().placeOf(edge));
            }
        }
        assertThat(files.ofNode(root(1)).path()).isEqualTo("empty.json");
    }

    @Test
    void patchesAnyOfItsFilesAndLeavesTheOthers() {
        FileSet patched = patch(new Edit.Rename(edge(2, "b", "2"), Label.of(3)), new Edit.Delete(edge(0, "a")));

        assertThat(texts(patched))
                .containsExactly("{\"list\": [1.50, 2]}", "{}", "# keep\nb: 3 # this\n", MERGED, MERGED);
        assertThat(patched.files().get(3).document())
                .isSameAs(files.files().get(3).document());
    }

    @Test
    void aNewNodeIsWrittenInEachFileThatReachesIt() {
        FileSet patched = patch(
                new Edit.Insert(fresh, Label.of(7), fresh + 2, LAST),
                new Edit.Insert(root(1), Label.symbol("n"), fresh, LAST),
                new Edit.Insert(root(2), Label.symbol("m"), fresh, edge(2, "b")),
                new Edit.Insert(root(2), Label.symbol("none"), fresh + 1, LAST),
                new Edit.Reshape(fresh + 1, true));

        assertThat(texts(patched)).containsExactly(JSON, "{\"n\": 7}", YAML + "m: 7\nnone: []\n", MERGED, MERGED);
    }

    @Test
    void eachFileAddsWhatItImplies() {
        Delta delta = delta(
                new Edit.Insert(graph.target(edge(3, "base")), Label.symbol("z"), fresh, LAST),
                new Edit.Insert(fresh, Label.of(3), fresh + 1, LAST),
                new Edit.Rename(edge(4, "base", "x"), Label.symbol("w")));

        assertThat(files.implied(delta))
                .containsExactly(
                        new Edit.Insert(graph.target(edge(3, "use")), Label.symbol("z"), fresh, edge(3, "use", "x")),
                        new Edit.Rename(edge(4, "use", "x"), Label.symbol("w")));
        assertThat(texts(files.patch(delta.and(files.implied(delta)))))
                .endsWith(MERGED.replace("x: 1", "x: 1\n  z: 3"), MERGED.replace("x:", "w:"));
    }

    @Test
    void anObjectionOfOneFileStopsAll() {
        Delta delta = delta(new Edit.Delete(edge(0, "a")), new Edit.Rename(edge(4, "use"), Label.symbol("base")));

        assertThat(files.objection(delta).get().toString()).startsWith("d.yaml:");
        assertThatThrownBy(() -> files.patch(delta))
                .isInstanceOf(UncalException.class)
                .hasMessageContaining("d.yaml:");
    }

    @Test
    void anEditMustStayWithinAFile() {
        Delta across = delta(
                new Edit.Insert(root(2), Label.symbol("n"), fresh, LAST),
                new Edit.Insert(fresh, Label.symbol("other"), root(0), LAST));
        Delta outside = delta(new Edit.Delete(files.edgeCount()));

        assertThat(files.objection(across).get().message())
                .isEqualTo("a new edge in b.yaml cannot lead out of that file");
        assertThatThrownBy(() -> files.patch(outside)).hasMessageContaining("none of the files");
    }

    @Test
    void editsOfOneFileAmongThousandsReachOnlyThatFile() {
        FileSet many = new FileSet();
        for (int index = 0; index < 3000; index++) {
            many.add(read(index + ".json", "{\"n\": " + index + "}"), index + ".json");
        }
        JoinedFile chosen = many.files().get(2345);
        Edit rename = new Edit.Rename(chosen.find(chosen.root(), Label.symbol("n")), Label.symbol("m"));

        FileSet patched = many.patch(new Delta(rooted(many), List.of(rename)));

        assertThat(List.ofAll(patched.files())
                        .zip(many.files())
                        .filter(pair -> pair._1().document() != pair._2().document())
                        .map(pair -> pair._1().document().text().text()))
                .containsExactly("{\"m\": 2345}");
    }

    @Test
    void thePatchedFilesJoinToTheEditedGraph() {
        FileSet graphs =
                setOf("a.uncal", "{a: {b: {}}, c: {d: {}}}", "b.uncal", "{e: {f: {}, g: {}}}", "c.uncal", "{h: {}}");
        Graph before = rooted(graphs);
        Random random = new Random(17);
        int accepted = 0;
        for (int round = 0; round < 200; round++) {
            Delta delta = new Delta(before, List.empty());
            for (JoinedFile file : graphs.files()) {
                int next = delta.nodeCount();
                delta = delta.and(Samples.edits(random, file.document()).map(edit -> lifted(edit, file, next)));
            }
            if (graphs.objection(delta).isEmpty()) {
                accepted++;
                assertThat(Bisimulation.equivalent(rooted(graphs.patch(delta)), delta.after()))
                        .as("%s", delta.edits())
                        .isTrue();
            }
        }
        assertThat(accepted).isGreaterThan(50);
    }

    private static Edit lifted(Edit edit, JoinedFile file, int next) {
        int old = file.graph().nodeCount();
        if (edit instanceof Edit.Insert insert) {
            return new Edit.Insert(
                    insert.source() + (insert.source() < old ? file.firstNode() : next - old),
                    insert.label(),
                    insert.target() + (insert.target() < old ? file.firstNode() : next - old),
                    insert.after() < 0 ? insert.after() : insert.after() + file.firstEdge());
        }
        return edit instanceof Edit.Rename rename
                ? new Edit.Rename(rename.edge() + file.firstEdge(), rename.label())
                : new Edit.Delete(((Edit.Delete) edit).edge() + file.firstEdge());
    }

    private static StoredGraph read(String name, String text) {
        return Formats.INSTALLED
                .find(name)
                .get()
                .read(name, text.getBytes(StandardCharsets.UTF_8), ReadSettings.DEFAULT);
    }

    private static FileSet setOf(String... namesAndTexts) {
        FileSet set = new FileSet();
        List.of(namesAndTexts).grouped(2).forEach(pair -> set.add(read(pair.head(), pair.last()), pair.head()));
        return set;
    }

    /** The files below a root that has an edge for each. */
    private static Graph rooted(FileSet set) {
        GraphBuilder builder = set.join((edge, label, target) -> null);
        int root = builder.addNode();
        set.files().forEach(file -> builder.addEdge(root, Label.symbol(file.path()), file.root()));
        builder.setInput(Marker.DEFAULT, root);
        return builder.build();
    }

    private static Seq<String> texts(FileSet set) {
        return List.ofAll(set.files()).map(file -> file.document().text().text());
    }

    private int root(int file) {
        return files.files().get(file).root();
    }

    /** The last edge of a path from a file's root, whose steps are labels as they print. */
    private int edge(int file, String... path) {
        int node = root(file);
        int found = -1;
        for (String step : path) {
            found = List.range(graph.firstEdge(node), graph.endEdge(node))
                    .find(edge -> graph.label(edge).toString().equals(step))
                    .get();
            node = graph.target(found);
        }
        return found;
    }

    private Delta delta(Edit... edits) {
        return new Delta(graph, List.of(edits));
    }

    private FileSet patch(Edit... edits) {
        return files.patch(delta(edits));
    }
}
