package dev.uncal.formats.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class JsonProperties {
    private static final Pattern OWNED_COMMENT = Pattern.compile("(above|behind) <(k[0-9]+)>");
    private static final List<String> VALUES = List.of("1", "\"s\"", "[]", "{}", "[1, [2]]", "{\"x\": {\"y\": null}}");

    private static StoredGraph document(Random random) {
        return random.nextInt(4) == 0
                ? Samples.read("jsonl", RandomJson.lines(random))
                : Samples.read("json", RandomJson.document(random));
    }

    @Property(tries = 1500, seed = "1")
    void anyMixOfEditsReadsBackAsIntended(@ForAll Random random) {
        StoredGraph document = document(random);
        Seq<Edit> edits = RandomEdits.of(random, document);
        StoredGraph reread = Samples.read(
                document.format().name(), document.patch(edits).text().text());
        assertThat(Bisimulation.equivalent(reread.graph(), new EditedGraph(document.graph(), edits).graph()))
                .isTrue();
    }

    @Property(tries = 500, seed = "2")
    void takingEveryListApartChangesNothing(@ForAll Random random) {
        StoredGraph document = document(random);
        Graph graph = document.graph();
        Seq<Edit> edits = Vector.range(0, graph.edgeCount()).map(edge -> new Edit.Rename(edge, graph.label(edge)));
        assertThat(document.patch(edits).text().text())
                .isEqualTo(document.text().text());
    }

    @Property(tries = 500, seed = "3")
    void anInsertionOnlyAddsText(@ForAll Random random) {
        StoredGraph document = document(random);
        int node = Samples.pick(
                random,
                Vector.range(0, document.graph().nodeCount())
                        .filter(n -> n == 0 || document.isArray(n))
                        .asJava());
        String value = Samples.pick(random, VALUES);
        String items = document.isArray(node) ? "[" + value + "]" : "{\"new\": " + value + "}";
        String patched =
                new Script(document).add(node, -1 - random.nextInt(2), items).text();
        assertThat(isSubsequence(document.text().text().replaceAll("\\s", ""), patched))
                .as(patched)
                .isTrue();
    }

    @Property(tries = 500, seed = "4")
    void commentsStayOrGoWithTheirMembers(@ForAll Random random) {
        StoredGraph document = document(random);
        Seq<Edit> edits = Vector.range(0, document.graph().edgeCount())
                .filter(edge -> random.nextInt(6) == 0)
                .map(Edit.Delete::new);
        String patched = document.patch(edits).text().text();
        for (MatchResult comment :
                OWNED_COMMENT.matcher(document.text().text()).results().toList()) {
            assertThat(patched.contains(comment.group()))
                    .as(patched)
                    .isEqualTo(patched.contains('"' + comment.group(2) + '"'));
        }
    }

    @Property(tries = 1000, seed = "5")
    void aDamagedTextReadsOrGetsALocatedMessage(@ForAll Random random) {
        StringBuilder text = new StringBuilder(RandomJson.document(random));
        String marks = "{}[],:\"\\/*-e0 \n\u0001é";
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
        try {
            StoredGraph document = Samples.read("json", text.toString());
            assertThat(document.patch(Vector.of(new Edit.Reshape(0, document.isArray(0))))
                            .text()
                            .text()
                            .replaceAll("\\s", ""))
                    .isEqualTo(text.toString().replaceAll("\\s", ""));
        } catch (UncalException e) {
            assertThat(e.getMessage()).startsWith("in.json:");
        }
    }

    private static boolean isSubsequence(String part, String whole) {
        int at = 0;
        for (int i = 0; i < part.length(); i++) {
            at = whole.indexOf(part.charAt(i), at) + 1;
            if (at == 0) {
                return false;
            }
        }
        return true;
    }
}
