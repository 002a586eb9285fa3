package dev.uncal.formats.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.formats.internal.json.RandomEdits;
import dev.uncal.formats.internal.json.Script;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class YamlProperties {
    private static final Pattern OWNED_COMMENT = Pattern.compile("(above|behind) <(k[0-9]+)>");
    private static final List<String> VALUES =
            List.of("1", "\"s\"", "\"a\\nb\\n\"", "[]", "{}", "[1, [2]]", "{\"x\": {\"y\": null}}");
    private static final List<String> PIECES = List.of(
            "first", "line", "last", "runs", " ", " ", "\n", "\n", "\t", "#", ":", "-", "'", "\"", "\\", ",", "]", "*",
            "no", "1", "---", "\u0085", "😀");

    @Property(tries = 2000, seed = "1")
    void anyMixOfEditsReadsBackAsIntended(@ForAll Random random) {
        StoredGraph document = Samples.read("yaml", RandomYaml.linked(random));
        assertReadsBack(document, RandomEdits.of(random, document));
    }

    @Property(tries = 1000, seed = "2")
    void anyStringFitsInAnyPlace(@ForAll Random random) {
        StoredGraph document = Samples.read("yaml", RandomYaml.linked(random));
        Graph graph = document.graph();
        assertReadsBack(
                document,
                Vector.range(0, graph.edgeCount())
                        .filter(edge -> !graph.label(edge).equals(Label.ELEMENT) && random.nextInt(4) == 0)
                        .map(edge -> new Edit.Rename(
                                edge,
                                graph.label(edge) instanceof Label.Symbol
                                        ? Label.symbol(string(random) + edge)
                                        : Label.text(string(random)))));
    }

    @Property(tries = 500, seed = "3")
    void takingEveryCollectionApartChangesNothing(@ForAll Random random) {
        StoredGraph document = Samples.read("yaml", RandomYaml.linked(random));
        Graph graph = document.graph();
        Seq<Edit> edits = Vector.range(0, graph.edgeCount()).map(edge -> new Edit.Rename(edge, graph.label(edge)));
        assertThat(document.patch(edits).text().text())
                .isEqualTo(document.text().text());
    }

    @Property(tries = 1000, seed = "4")
    void anInsertionOnlyAddsText(@ForAll Random random) {
        String text = RandomYaml.tree(random);
        StoredGraph document = Samples.read("yaml", text);
        Graph graph = document.graph();
        List<Integer> entries = Vector.range(0, graph.edgeCount())
                .filter(edge -> graph.label(edge) instanceof Label.Symbol || document.isArray(graph.source(edge)))
                .asJava();
        Assume.that(!entries.isEmpty());
        int edge = Samples.pick(random, entries);
        String value = Samples.pick(random, VALUES);
        String items = document.isArray(graph.source(edge)) ? "[" + value + "]" : "{\"new\": " + value + "}";
        int after = Samples.pick(random, List.of(edge, Edit.Insert.FIRST, Edit.Insert.LAST));
        String patched =
                new Script(document).add(graph.source(edge), after, items).text();
        assertThat(isSubsequence(text.replaceAll("\\s", ""), patched))
                .as("%s%n=>%n%s", text, patched)
                .isTrue();
    }

    @Property(tries = 1000, seed = "5")
    void commentsStayOrGoWithTheirMembers(@ForAll Random random) {
        String text = RandomYaml.tree(random);
        StoredGraph document = Samples.read("yaml", text);
        Seq<Edit> edits = Vector.range(0, document.graph().edgeCount())
                .filter(edge -> random.nextInt(6) == 0)
                .map(Edit.Delete::new);
        Assume.that(document.objection(edits).isEmpty());
        String patched = document.patch(edits).text().text();
        Seq<String> header = document.textOfNode(0).commentsAbove().getOrElse(io.vavr.collection.List.empty());
        for (MatchResult comment : OWNED_COMMENT.matcher(text).results().toList()) {
            if (header.exists(line -> line.contains(comment.group()))) {
                continue;
            }
            boolean hasKey = Pattern.compile(comment.group(2) + "(?![0-9>])")
                    .matcher(patched)
                    .find();
            assertThat(patched.contains(comment.group()))
                    .as("%s in%n%s%n=>%n%s", comment.group(), text, patched)
                    .isEqualTo(hasKey);
        }
    }

    @Property(tries = 2000, seed = "6")
    void aDamagedTextGetsALocatedMessageOrCanBePatched(@ForAll Random random) {
        StringBuilder text = new StringBuilder(RandomYaml.linked(random).replace("😀", ""));
        String dirty = "{}[],:\"'\\#&*!|>?-% \t\n\u0001";
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), String.valueOf(dirty.charAt(random.nextInt(dirty.length()))));
        StoredGraph document;
        try {
            document = Samples.read("yaml", text.toString());
        } catch (UncalException e) {
            assertThat(e.getMessage()).containsPattern("^in.yaml:[0-9]+:[0-9]+");
            return;
        }
        assertReadsBack(document, RandomEdits.of(random, document));
    }

    private static void assertReadsBack(StoredGraph document, Seq<Edit> asked) {
        Seq<Edit> edits = asked.appendAll(document.implied(asked));
        Assume.that(document.objection(edits).isEmpty());
        StoredGraph reread = Samples.read("yaml", document.patch(edits).text().text());
        assertThat(Bisimulation.equivalent(reread.graph(), new EditedGraph(document.graph(), edits).graph()))
                .as("%s%n=>%n%s", document.text().text(), reread.text().text())
                .isTrue();
    }

    private static String string(Random random) {
        return Vector.fill(random.nextInt(6), () -> Samples.pick(random, PIECES))
                .mkString();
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
