package dev.uncal.lang.edit;

import static dev.uncal.lang.testing.TestGraphs.label;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.testing.TestGraphs;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class EditedGraphTest {
    private static final Graph BEFORE = TestGraphs.of("0 a 1", "0 b 2", "1 c 2", "2 &y");

    @Test
    void renamesAndDeletesWithoutRenumberingNodes() {
        EditedGraph edited = new EditedGraph(BEFORE, List.of(new Edit.Delete(0), new Edit.Rename(1, label("z"))));
        assertThat(TestGraphs.show(edited.graph())).isEqualTo("& 0, 0 z 2, 1 c 2, 2 &y");
        assertThat(List.of(0, 1).map(edited::origin)).containsExactly(1, 2);
    }

    @Test
    void insertsInOrderEvenAfterADeletedEdge() {
        EditedGraph edited = new EditedGraph(
                BEFORE,
                List.of(
                        new Edit.Insert(0, label("last"), 3, Edit.Insert.LAST),
                        new Edit.Insert(0, label("p"), 1, 0),
                        new Edit.Insert(0, label("q"), 1, 0),
                        new Edit.Insert(0, label("first"), 0, Edit.Insert.FIRST),
                        new Edit.Insert(3, label("below"), 4, Edit.Insert.FIRST),
                        new Edit.Delete(0)));
        assertThat(TestGraphs.show(edited.graph()))
                .isEqualTo("& 0, 0 first 0, 0 p 1, 0 q 1, 0 b 2, 0 last 3, 1 c 2, 2 &y, 3 below 4");
        assertThat(List.range(0, 7).map(edited::origin)).containsExactly(~3, ~1, ~2, 1, ~0, 2, ~4);
    }

    @Test
    void neverDropsAnEditThatHasNoPlace() {
        List<Edit> misplaced = List.of(
                new Edit.Insert(0, label("p"), 1, 2),
                new Edit.Insert(3, label("p"), 1, 0),
                new Edit.Rename(3, label("p")),
                new Edit.Delete(3));
        misplaced.forEach(edit -> assertThatThrownBy(() -> new EditedGraph(BEFORE, List.of(edit)))
                .isInstanceOf(IllegalArgumentException.class));
    }
}
