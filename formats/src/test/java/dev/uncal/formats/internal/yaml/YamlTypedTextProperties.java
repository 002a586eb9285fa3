package dev.uncal.formats.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Typed text in files of odd layout. A patch reads its own result, so one that changed other data would throw. */
class YamlTypedTextProperties {
    private static final java.util.List<String> SCALARS = java.util.List.of(
            "0755",
            "no",
            "",
            "~",
            "'q'",
            "\"d\\n\"",
            "a, b",
            "|\n  x\n\n  y",
            ">-\n  x\n  y",
            "|+\n  x\n",
            "|2\n    x\n  y",
            "one\n  two",
            "!T x",
            "!T",
            "!!str 1",
            "x # note",
            "! 1");

    @Property(tries = 1500, seed = "1")
    void everyTypedCommentArrivesOnce(@ForAll Random random) {
        String text = RandomYaml.tree(random);
        StoredGraph document = Samples.read("yaml", text);
        Graph graph = document.graph();
        Seq<Edit> edits = Vector.range(0, graph.edgeCount())
                .filter(edge -> random.nextInt(3) == 0)
                .<Edit>map(edge ->
                        new Edit.Rename(edge, graph.label(edge), comments(document.textOf(edge), "e" + edge, random)))
                .appendAll(Vector.range(0, graph.nodeCount())
                        .filter(node -> random.nextInt(3) == 0)
                        .map(node -> new Edit.Annotate(node, comments(document.textOfNode(node), "n" + node, random))))
                .reject(edit -> edit.text().isNone());
        String patched = patch(document, edits);
        for (String comment : edits.flatMap(edit -> typedIn(edit.text()))) {
            assertThat(patched).as("%s%n%s", text, edits).containsOnlyOnce("#" + comment);
        }
    }

    @Property(tries = 1500, seed = "2")
    void anyScalarCanBeTypedOverAnyOther(@ForAll Random random) {
        String text = RandomYaml.linked(random);
        StoredGraph document = Samples.read("yaml", text);
        Graph graph = document.graph();
        Seq<Edit> edits = Vector.range(0, graph.edgeCount())
                .filter(edge -> document.textOf(edge).tag().isDefined() && random.nextInt(3) == 0)
                .<Edit>map(edge -> {
                    StoredGraph typed = Samples.read("yaml", "k: " + Samples.pick(random, SCALARS) + "\n");
                    return new Edit.Rename(edge, typed.graph().label(1), typed.textOf(1));
                })
                .appendAll(Vector.range(0, graph.nodeCount())
                        .filter(node -> document.textOfNode(node).tag().isDefined() && random.nextInt(4) == 0)
                        .map(node ->
                                new Edit.Annotate(node, TypedText.NONE.withTag(random.nextBoolean() ? "!C" : ""))));
        Seq<Edit> all = edits.appendAll(document.implied(edits));
        Assume.that(document.objection(all).isEmpty());
        Graph patched = Samples.read("yaml", patch(document, all)).graph();
        Seq<Label> labels = Vector.range(0, patched.edgeCount()).map(patched::label);
        assertThat(labels.asJava())
                .containsAll(edits.filter(Edit.Rename.class::isInstance).map(edit -> ((Edit.Rename) edit).label()));
    }

    @Property(tries = 500, seed = "3")
    void typingWhatIsThereChangesNothing(@ForAll Random random) {
        String text = RandomYaml.tree(random);
        StoredGraph document = Samples.read("yaml", text);
        Graph graph = document.graph();
        Seq<Edit> edits = Vector.range(0, graph.edgeCount())
                .<Edit>map(edge -> new Edit.Rename(edge, graph.label(edge), document.textOf(edge)))
                .appendAll(Vector.range(0, graph.nodeCount())
                        .map(node -> new Edit.Annotate(node, document.textOfNode(node))))
                .reject(edit -> edit.text().isNone());
        assertThat(patch(document, edits)).isEqualTo(text);
    }

    private static String patch(StoredGraph document, Seq<Edit> edits) {
        try {
            return document.patch(edits).text().text();
        } catch (RuntimeException e) {
            String why = String.valueOf(e.getMessage());
            throw new AssertionError(why + " in\n" + document.text().text() + "\n" + edits, e);
        }
    }

    /** Other comments in some of the places where a text can have them. */
    private static TypedText comments(TypedText old, String name, Random random) {
        TypedText text = TypedText.NONE;
        if (old.commentsAbove().isDefined() && random.nextBoolean()) {
            text = text.withCommentsAbove(lines(old.commentsAbove().get(), " typed above " + name + ".", random));
        }
        if (old.commentBehind().isDefined() && random.nextBoolean()) {
            text = text.withCommentBehind(random.nextBoolean() ? "" : " typed behind " + name + ".");
        }
        if (old.commentsAtEnd().isDefined() && random.nextBoolean()) {
            text = text.withCommentsAtEnd(lines(old.commentsAtEnd().get(), " typed below " + name + ".", random));
        }
        return text;
    }

    private static List<String> lines(List<String> old, String line, Random random) {
        List<String> kept = old.filter(any -> random.nextBoolean());
        return random.nextBoolean() ? kept : kept.insert(random.nextInt(kept.size() + 1), line);
    }

    private static List<String> typedIn(TypedText text) {
        return text.commentsAbove()
                .getOrElse(List.empty())
                .appendAll(text.commentBehind())
                .appendAll(text.commentsAtEnd().getOrElse(List.empty()))
                .filter(comment -> comment.startsWith(" typed"));
    }
}
