package dev.uncal.formats.internal.dot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotPatchTest {
    private static StoredGraph read(String text) {
        return Samples.read("dot", text, ReadSettings.DEFAULT.withRoot("a"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a -> b [ label = "x", w=1 ];          | a -> b [ label = "y", w=1 ];
            a -> b [label=x]                      | a -> b [label=y]
            edge [label=x] a -> b; a -> c;        | edge [label=x] a -> b [label="y"]; a -> c;
            a -> b -> c -> d [label=x];           | a -> b [label=y]; b -> c -> d [label=x];
            a -> {b c} [label=x]                  | a -> b [label=y] a -> c [label=x]
            a -> {rank=same b c} [label=x];       | {rank=same b c}; a -> b [label=y]; a -> c [label=x];
            """)
    void aRenameChangesOneEdge(String before, String after) {
        StoredGraph document = read("digraph { " + before + " }");
        assertThat(Samples.patched(document, new Edit.Rename(0, Label.symbol("y"))))
                .isEqualTo("digraph { " + after + " }");
    }

    @Test
    void aDeletionTakesItsCommentsAndWhatItCutsOff() {
        StoredGraph document = read("""
                digraph {
                  b [shape=box]; c
                  // stays

                  // goes
                  /* and
                     this */
                  a -> b [label=x] // this too
                  b -> c -> b
                  lost -> a // stays
                }
                """);
        assertThat(Samples.patched(document, new Edit.Delete(Samples.edge(document, "x"))))
                .isEqualTo("""
                digraph {
                  // stays

                  lost -> a // stays
                }
                """);
    }

    @Test
    void whatAnUnreachableNodePointsToStays() {
        StoredGraph document = read("digraph { a -> b [label=x]; lost -> b; b -> c; }");
        assertThat(Samples.patched(document, new Edit.Delete(0))).isEqualTo("digraph { lost -> b; b -> c; a; }");
    }

    @Test
    void anInsertionCopiesItsSibling() {
        String text =
                "digraph {\r\n\t\"s09\" [ label = \"\\N\" ];\r\n\ta->s09 [ label = \"x\" ]; // c\r\n\ta->s07\r\n}";
        StoredGraph document = read(text);
        assertThat(Samples.patched(document, Samples.insertAfter(document, "x", "y")))
                .isEqualTo(text.replace("\ta->s09", "\t\"s10\" [ label = \"\\N\" ];\r\n\ta->s09")
                        .replace("\ta->s07", "\ta->s10 [ label = \"y\" ];\r\n\ta->s07"));
    }

    @Test
    void aStrictGraphTakesNoParallelEdge() {
        StoredGraph document = read("strict digraph { a -> b }");
        Seq<Edit> edits = Vector.of(new Edit.Insert(0, Label.symbol("y"), 1, Edit.Insert.LAST));
        assertThat(document.objection(edits).get().message()).contains("strict");
        assertThat(document.objection(edits.append(new Edit.Delete(0)))).isEmpty();
    }

    @Test
    void aMovedEdgeBringsItsAttributesAndComments() {
        String moved = "  // above\n  a -> b:n [color=red, label=x]; // behind\n";
        String other = "  a -> c [label=y];\n";
        StoredGraph document = read("digraph {\n" + moved + other + "}");
        assertThat(Samples.patched(document, Samples.move(document, 0, 0)))
                .isEqualTo("digraph {\n" + other + moved + "}");
        assertThat(Samples.patched(
                        document, Samples.move(document, 0, document.graph().target(1))))
                .isEqualTo("digraph {\n" + other + moved.replace("a ->", "c ->") + "}");
    }
}
