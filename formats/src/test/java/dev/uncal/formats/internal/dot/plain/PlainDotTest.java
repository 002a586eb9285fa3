package dev.uncal.formats.internal.dot.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.Seq;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainDotTest {
    private static PlainEdits edit(String statements) {
        return new PlainEdits(Samples.read("dot", "digraph { " + statements + " }"));
    }

    private static void assertGives(PlainEdits edits, String statements) {
        assertThat(edits.patched()).isEqualTo("digraph { " + statements + " }");
    }

    @Test
    void aFileWithoutMarkersIsAPropertyGraph() {
        Graph expected = Samples.read("uncal", """
                {name: "G", directed: true, strict: false, rankdir: "LR", node: &a, node: &b, edge: &e} @ cycle((
                  &a := {name: "a", out: &e},
                  &b := {name: "b", shape: "box", in: &e},
                  &e := {weight: "2", tailport: "n", tail: &a, head: &b}))
                """).graph();
        StoredGraph document = Samples.read("dot", "digraph G { rankdir=LR a node [shape=box] a:n -> b [weight=2] }");
        assertThat(Bisimulation.equivalent(document.graph(), expected)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a [color = "blue", w=1];  | a [color = "red", w=1];
            a [shape=box];            | a [shape=box, color=red];
            node [color=blue]; a; b;  | node [color=blue]; a [color=red]; b;
            a -> b;                   | a -> b; a [color=red];
            """)
    void anAttributeChangesForOneNode(String before, String after) {
        PlainEdits edits = edit(before);
        edits.set(edits.named("a"), "color", "red");
        assertGives(edits, after);
    }

    @Test
    void aNodeIsRenamedEverywhere() {
        PlainEdits edits = edit("a; b -> a:n; {rank=same \"a\"}");
        edits.set(edits.named("a"), "name", "z");
        assertGives(edits, "z; b -> z:n; {rank=same \"z\"}");
    }

    @Test
    void aDeletedNodeTakesItsEdgesAndLeavesItsNeighbours() {
        PlainEdits edits = edit("a -> b -> c -> d;");
        edits.unlink(0, "node", edits.named("b"));
        assertGives(edits, "a; c -> d;");
    }

    @Test
    void anEdgeOutlivesTheSubgraphThatStatedIt() {
        PlainEdits edits = edit("a -> subgraph s { b -> c };");
        edits.unlink(0, "subgraph", edits.named("s"));
        assertThat(edits.patched()).contains("a -> b", "a -> c", "b -> c").doesNotContain("subgraph");
    }

    @Test
    void aNewEdgeCanGoBeforeAStatementThatIsSplit() {
        StoredGraph document = Samples.read("dot", "digraph { a -> b -> c; }");
        PlainEdits edits = new PlainEdits(document);
        edits.set(edits.edge(1), "color", "red");
        edits.connect(0, edits.named("c"), edits.named("a"));
        Seq<Edit> first = edits.withImplied()
                .map(edit -> edit instanceof Edit.Insert insert && insert.source() == 0
                        ? new Edit.Insert(0, insert.label(), insert.target(), Edit.Insert.FIRST)
                        : edit);
        assertThat(document.patch(first).text().text()).isEqualTo("digraph { c -> a; a -> b; b -> c [color=red]; }");
    }

    @Test
    void aChainIsSplitForOneEdgesAttribute() {
        PlainEdits edits = edit("a -> b -> c [color=blue];");
        edits.set(edits.edge(1), "color", "red");
        assertGives(edits, "a -> b [color=blue]; b -> c [color=red];");
    }

    @Test
    void aNewEdgeCopiesItsSibling() {
        PlainEdits edits = edit("\"a\"->\"b\";");
        edits.connect(0, edits.named("b"), edits.named("a"));
        assertGives(edits, "\"a\"->\"b\"; \"b\"->\"a\";");
    }

    @Test
    void aSubgraphCannotTakeTheNameOfItsSibling() {
        PlainEdits edits = edit("subgraph s { a } subgraph t { b }");
        edits.set(edits.named("s"), "name", "t");
        assertThatThrownBy(edits::patched).hasMessageContaining("two subgraphs would be named 't'");
    }

    @Test
    void aSubgraphCanTakeTheNameOfOneElsewhere() {
        PlainEdits edits = edit("subgraph s { a } subgraph t { subgraph u { b } }");
        edits.set(edits.named("s"), "name", "u");
        assertGives(edits, "subgraph u { a } subgraph t { subgraph u { b } }");
    }

    @Test
    void aSubgraphThatLosesItsParentCannotMeetANamesake() {
        PlainEdits edits = edit("subgraph s { a } subgraph t { subgraph s { b } }");
        edits.unlink(0, "subgraph", edits.named("t"));
        assertThatThrownBy(edits::patched).hasMessageContaining("two subgraphs would be named 's'");
    }

    @Test
    void aStrictGraphTakesNoParallelEdge() {
        PlainEdits edits = new PlainEdits(Samples.read("dot", "strict digraph { a -> b }"));
        edits.connect(0, edits.named("a"), edits.named("b"));
        assertThatThrownBy(edits::patched).hasMessageContaining("two edges");
    }

    @Test
    void aMistakeIsLocated() {
        assertThatThrownBy(() -> Samples.read("dot", "digraph {\n  a -> }")).hasMessageContaining("in.dot:2:8:");
    }

    @Test
    void aViewMayGiveAnEdgesEndsByName() {
        Graph view = Samples.read("uncal", "{edge: {tail: \"a\", head: \"b\", weight: 2}}")
                .graph();
        PlainEdits written = new PlainEdits(Samples.read("dot", Samples.write("plain-dot", view)));
        assertThat(written.all(written.edge(0), "tail")).containsExactly(written.named("a"));
        assertThat(written.all(written.edge(0), "head")).containsExactly(written.named("b"));
    }

    @Test
    void aViewOfAnotherShapeIsNotWritten() {
        Graph view = Samples.read("uncal", "{node: {color: \"red\"}}").graph();
        assertThatThrownBy(() -> Samples.write("plain-dot", view)).hasMessageContaining("a node has no name");
    }
}
