package dev.uncal.formats.internal.uncal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.compare.Correspondence;
import io.vavr.collection.Vector;
import org.junit.jupiter.api.Test;

class UncalDocumentTest {
    private static final String PEOPLE = """
            // people
            &r @ cycle((
              &r := {
                ann: {age: 30}, // first
                // about Bob
                bob: &b
              },
              &b := {knows: &r}
            ))
            """;

    @Test
    void aRenameChangesTheLabelAlone() {
        StoredGraph document = Samples.read("uncal", PEOPLE);
        int edge = Samples.edge(document, "age");
        assertThat(document.placeOf(edge).get()).hasToString("in.uncal:4:11");
        assertThat(Samples.patched(document, new Edit.Rename(edge, Label.text("x"))))
                .isEqualTo(PEOPLE.replace("age", "\"x\""));
    }

    @Test
    void aDeletionTakesItsCommentAndTheDefinitionThatItCutsOff() {
        StoredGraph document = Samples.read("uncal", PEOPLE);
        assertThat(Samples.patched(document, new Edit.Delete(Samples.edge(document, "bob"))))
                .isEqualTo("""
                // people
                &r @ cycle((
                  &r := {
                    ann: {age: 30} // first
                  }
                ))
                """);
    }

    @Test
    void anInsertionCopiesItsSiblingsLayout() {
        StoredGraph document = Samples.read("uncal", PEOPLE);
        assertThat(Samples.patched(document, Samples.insertAfter(document, "bob", "cy")))
                .isEqualTo(PEOPLE.replace("bob: &b\n", "bob: &b,\n    cy\n"));
        StoredGraph tight = Samples.read("uncal", "{a:{},b:{}}");
        assertThat(Samples.patched(tight, Samples.insertAfter(tight, "a", "c"))).isEqualTo("{a:{},c:{},b:{}}");
    }

    @Test
    void aNodeThatBecomesSharedMovesToADefinition() {
        StoredGraph document = Samples.read("uncal", "{a: {b (* kept *)}}\n");
        int shared = document.graph().target(Samples.edge(document, "a"));
        assertThat(Samples.patched(document, new Edit.Insert(0, Label.symbol("c"), shared, Edit.Insert.LAST)))
                .isEqualTo("&n2 @ cycle((&n2 := {a: &n1, c: &n1},\n  &n1 := {b (* kept *)}))\n");
    }

    @Test
    void aComputedGraphIsReadButNotEdited() {
        Graph value = Samples.read("uncal", "{a}").graph();
        StoredGraph document =
                Samples.read("uncal", "let $g = {a} in $g", ReadSettings.DEFAULT.withEvaluator(program -> value));
        assertThat(document.graph()).isSameAs(value);
        assertThat(document.objection(Vector.of(new Edit.Delete(0))).get().message())
                .contains("computes");
    }

    @Test
    void aProgramIsNoGraph() {
        assertThatThrownBy(() -> Samples.read("uncal", "{a: $db}")).hasMessageContaining("in.uncal:1:5:");
    }

    @Test
    void aTreeIsWrittenAsNestedBraces() {
        String wide = "\"" + "x".repeat(60) + "\"";
        String text = "{\n  a: {b: {1}, c},\n  d: {" + wide + "}\n}\n";
        assertThat(Samples.write(
                        "uncal", Samples.read("uncal", text.replace("\n", "")).graph()))
                .isEqualTo(text);
        assertThat(Samples.write("uncal", new GraphBuilder().build())).isEqualTo("()\n");
    }

    @Test
    void aLongChainStaysWithinTheLimitOnNesting() {
        GraphBuilder builder = new GraphBuilder();
        builder.setInput(Marker.DEFAULT, builder.addNode());
        for (int node = 0; node < 20_000; node++) {
            builder.addEdge(node, Label.symbol("next"), builder.addNode());
        }
        Graph chain = builder.build();
        assertThat(Correspondence.holds(
                        chain,
                        Samples.read("uncal", Samples.write("uncal", chain)).graph()))
                .isTrue();
    }

    @Test
    void aNewValueIsWrittenLikeItsSiblings() {
        for (String value : new String[] {"%d", "{%d}"}) {
            StoredGraph document = Samples.read("uncal", "{a: " + value.formatted(1) + "}");
            int node = document.graph().nodeCount();
            assertThat(Samples.patched(
                            document,
                            Samples.insertAfter(document, "a", "b"),
                            new Edit.Insert(node, Label.of(2), node + 1, Edit.Insert.LAST)))
                    .isEqualTo("{a: " + value.formatted(1) + ", b: " + value.formatted(2) + "}");
        }
    }

    @Test
    void aMovedEdgeBringsItsTextAndComments() {
        StoredGraph document = Samples.read("uncal", """
        {
          // above
          a: {
            x: 1.50 (* inside *)
          }, // behind
          b: {
            c
          }
        }
        """);
        int to = document.graph().target(Samples.edge(document, "b"));
        assertThat(Samples.patched(document, Samples.move(document, Samples.edge(document, "a"), to)))
                .isEqualTo("""
        {
          b: {
            c,
            // above
            a: {
              x: 1.50 (* inside *)
            } // behind
          }
        }
        """);
    }
}
