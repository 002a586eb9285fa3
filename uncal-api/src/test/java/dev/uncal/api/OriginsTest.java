package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OriginsTest {
    private static final String PROGRAM =
            "select {staff: (select {who: $n, twice: {$a * 2}} where {person: $p} in $db, {name: $n, age: {$a}} in $p)}";
    private static final String SOURCE = "{person: {name: ann, age: 20},\n person: {name: ann, age: 30}}";

    @ParameterizedTest
    @EnumSource(Optimization.class)
    void eachKindOfLabelSaysWhereItCameFrom(Optimization level) {
        View view = Transformation.compile("p", PROGRAM, CompileOptions.DEFAULT.withOptimization(level))
                .get(Documents.read("s.uncal", SOURCE.getBytes(UTF_8)));

        EdgeOrigin copied = origin(view, "ann", 1);
        assertThat(copied.label()).isInstanceOf(LabelOrigin.Copied.class);
        assertThat(places(copied.label().sources())).containsExactly("s.uncal:2:17");
        assertThat(copied.renameObstacle()).isEmpty();

        LabelOrigin.Computed computed =
                (LabelOrigin.Computed) origin(view, "40", 0).label();
        assertThat(computed.span().text()).contains("*");
        assertThat(places(computed.sources())).containsExactly("s.uncal:1:27");

        EdgeOrigin constant = origin(view, "who", 1);
        assertThat(((LabelOrigin.Constant) constant.label()).span().text()).isEqualTo("who");
        assertThat(constant.renameObstacle().get().message()).contains("constant");
        assertThat(places(constant.witnesses())).startsWith("s.uncal:2:2", "s.uncal:2:11");
        assertThat(constant.deleteObstacle()).isEmpty();

        assertThat(origin(view, "staff", 0).deleteObstacle().get().message()).contains("from no edge of the source");
    }

    @Test
    void anotherFileAndAComputedSourceAreReadOnly(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("other.uncal"), "{far}");
        View view = Transformation.compile("p", "$db U doc(\"other.uncal\")", CompileOptions.DEFAULT.withHome(folder))
                .get(Documents.read("s.uncal", "let $g = {near} in $g".getBytes(UTF_8)));

        assertThat(((LabelOrigin.OtherFile) origin(view, "far", 0).label()).file())
                .isEqualTo("other.uncal");
        for (int edge = 0; edge < 2; edge++) {
            assertThat(view.originOf(edge).renameObstacle()).isNotEmpty();
            assertThat(view.put(List.of(new Edit.Rename(edge, Label.symbol("x"))))
                            .isLeft())
                    .isTrue();
            assertThat(view.originOf(edge).deleteObstacle()).isNotEmpty();
            assertThat(view.put(List.of(new Edit.Delete(edge))).isLeft()).isTrue();
        }
    }

    @Test
    void aDeletionThatWouldBeAskedAboutHasNoObstacle() {
        View view = Transformation.compile("$db").get(Documents.read("s.dot", "digraph { a -> b }".getBytes(UTF_8)));
        int head = PutAsDataTest.edge(view.graph(), "head", 0);

        assertThat(view.put(List.of(new Edit.Delete(head))).getLeft().questions())
                .hasSize(1);
        assertThat(view.originOf(head).deleteObstacle()).isEmpty();
    }

    private static EdgeOrigin origin(View view, String label, int index) {
        return view.originOf(PutAsDataTest.edge(view.graph(), label, index));
    }

    private static Seq<String> places(Seq<SourceEdge> edges) {
        return edges.map(edge -> edge.place().get().toString());
    }
}
