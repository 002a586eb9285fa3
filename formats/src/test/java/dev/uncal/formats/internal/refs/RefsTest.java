package dev.uncal.formats.internal.refs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.Formats;
import dev.uncal.formats.internal.Samples;
import dev.uncal.formats.internal.json.RandomEdits;
import dev.uncal.formats.internal.json.Script;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.LinkedFiles;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.compare.Correspondence;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Texts are written with single quotes for double ones. */
class RefsTest {
    private static final String PETS =
            "{'use': {'$ref': '#/defs/pet'}, 'defs': {'pet': {'age': 1, 'mate': {'$ref': '#/defs/pet'}}}}";
    private static final Map<String, String> FILES = HashMap.of(
            "in.json", "{}",
            "lib/a.json", "{'x': {'n': 1, 'b': {'$ref': 'b.yaml'}}, 'unused': {'$ref': '#/nowhere'}}",
            "lib/b.yaml", "back: {$ref: ../in.json#/own}");
    private static final LinkedFiles LINKED = (from, reference, place) -> {
        String name = Path.of(from).resolveSibling(reference).normalize().toString();
        return new LinkedFiles.Linked(name, q(FILES.get(name).get()).getBytes(StandardCharsets.UTF_8));
    };
    private static final ReadSettings FOLLOW =
            ReadSettings.DEFAULT.withFollowedRefs(true).withFiles(LINKED).withFormats(Formats.INSTALLED);

    private static String q(String text) {
        return text.replace('\'', '"');
    }

    private static StoredGraph read(String text) {
        return Samples.read("json", q(text), FOLLOW);
    }

    private static Script script(String text) {
        return new Script(read(text));
    }

    private static void assertMeans(String text, String uncal) {
        assertThat(Bisimulation.equivalent(
                        read(text).graph(), Samples.read("uncal", q(uncal)).graph()))
                .isTrue();
    }

    @Test
    void aReferenceIsItsTarget() {
        Script pets = script(PETS);
        assertThat(pets.node("use.mate.mate")).isEqualTo(pets.node("defs.pet"));
        assertMeans("{'a/b~ c': [0, 7], 'r': {'$ref': '#/a~1b~0%20c/1'}}", "{`a/b~ c`: {[]: {0}, []: {7}}, r: {7}}");
        assertMeans(
                "{'a': {'$ref': '#/b/k'}, 'b': {'$ref': '#/c'}, 'c': {'k': 1}}", "{a: {1}, b: {k: {1}}, c: {k: {1}}}");
    }

    @Test
    void membersBesideAReferenceJoinThoseOfItsTarget() {
        String text = "{'a': {'$ref': '#/b', 'own': 1}, 'b': {'k': 2}}";
        assertMeans(text, "{a: {own: {1}, k: {2}}, b: {k: {2}}}");
        assertThat(script(text).delete("a.own").text()).isEqualTo(q(text.replace(", 'own': 1", "")));
    }

    @Test
    void referencesThatOnlyLeadToEachOtherAreEmpty() {
        assertMeans(
                "{'a': {'$ref': '#/b'}, 'b': {'$ref': '#/a'}, 'c': {'$ref': 'in.json#/c'}}", "{a: {}, b: {}, c: {}}");
    }

    @Test
    void urlsAnchorsAndOtherValuesAreData() {
        String text = "[{'$ref': 'https://example.org/s#/a'}, {'$ref': '#name'}, {'$ref': {'type': 1}}]";
        assertThat(Correspondence.holds(
                        read(text).graph(), Samples.read("json", q(text)).graph()))
                .isTrue();
    }

    @Test
    void aReferenceToNothingIsAnError() {
        assertThatThrownBy(() -> read(PETS.replaceFirst("/pet", "/pets")))
                .hasMessageContainingAll("in.json:1:18", "did you mean 'pet'?");
        assertThatThrownBy(() -> read("{'a': {'$ref': '#/a/x'}}")).hasMessageContaining("leads nowhere");
    }

    @Test
    void anEditThroughAReferenceLandsOnItsTarget() {
        assertThat(script(PETS).set("use.mate.age", Label.of(2)).text()).isEqualTo(q(PETS.replace("1", "2")));
        assertThat(script(PETS).add("use", q("{'k': 0}")).text()).isEqualTo(q(PETS.replace("}}}}", "}, 'k': 0}}}")));
        assertThat(script(PETS).delete("use").text()).isEqualTo(q(PETS.replace("'use': {'$ref': '#/defs/pet'}, ", "")));
    }

    @Test
    void anEdgeToAnOldNodeBecomesAReference() {
        assertThat(script("{'a b': {'k': 1}}")
                        .link("a b", Label.symbol("self"), "a b")
                        .text())
                .isEqualTo(q("{'a b': {'k': 1, 'self': {'$ref': '#/a%20b'}}}"));
    }

    @Test
    void referencesFollowTheirTargets() {
        assertThat(script(PETS).rename("defs.pet", "cat").text()).isEqualTo(q(PETS.replace("pet", "cat")));
        assertThat(script("[1, 2, {'$ref': '#/1'}]").delete("0").text()).isEqualTo(q("[2, {'$ref': '#/0'}]"));
        assertThat(script(PETS).delete("defs").objection()).contains("1:18", "removes its target");
        assertThat(script(PETS).delete("defs").delete("use").text()).isEqualTo("{}");
    }

    @Test
    void anIndexCountsWhatComesAndGoesBeforeIt() {
        String text = "{'l': [10, 11, 12, 13], 'r': {'$ref': '#/l/2'}}";
        assertThat(script(text)
                        .addFirst("l", "[1, 2]")
                        .delete("l.0")
                        .addAfter("l.1", "[3]")
                        .addAfter("l.2", "[4]")
                        .add("l", "[5]")
                        .text())
                .isEqualTo(q("{'l': [1, 2, 11, 3, 12, 4, 13, 5], 'r': {'$ref': '#/l/4'}}"));
        assertThat(script(text)
                        .addAfter("l.3", "[6]")
                        .move("l.2", "l")
                        .addFirst("l", "[1]")
                        .text())
                .isEqualTo(q("{'l': [1, 10, 11, 13, 6, 12], 'r': {'$ref': '#/l/5'}}"));
    }

    @Test
    void aReferenceCannotBeSpelledOut() {
        assertThat(script("{}").add("", q("{'a': {'$ref': '#'}}")).objection()).contains("leave out --follow-refs");
    }

    @Test
    void otherFilesAreReadButNotWritten() {
        String text = "{'a': {'$ref': 'lib/a.json#/x'}, 'own': {'k': 1}}";
        assertMeans(text, "{a: {n: {1}, b: {back: {k: {1}}}}, own: {k: {1}}}");
        assertThat(script(text).set("a.b.back.k", Label.of(2)).text()).isEqualTo(q(text.replace("1", "2")));
        assertThat(script(text).link("", Label.symbol("b"), "a.b").text()).endsWith(q("'b': {'$ref': 'lib/b.yaml'}}"));
        assertThat(script(text).set("a.n", Label.of(2)).objection()).contains("lib/a.json:1:13", "only read");
        assertThat(script(text).rename("own", "mine").objection()).contains("lib/b.yaml:1:", "would have to change");
    }

    @Test
    void inheritedMembersOfYamlStayInherited() {
        String text = "base: &b\n  port: 80\ntwo:\n  <<: *b\n  port: 81\nuse:\n  $ref: '#/base'\n";
        StoredGraph document = Samples.read("yaml", text, FOLLOW);
        assertThat(new Script(document).add("use", q("{'k': 1}")).text())
                .isEqualTo(text.replace("80\n", "80\n  k: 1\n"));
        assertThat(new Script(document).delete("two.port").objection()).contains("inherits the key port");
        assertThat(new Script(document).rename("base", "one").text()).isEqualTo(text.replace("base", "one"));
    }

    @Property(tries = 1500, seed = "1")
    void anyMixOfEditsReadsBackAsIntended(@ForAll Random random) {
        StoredGraph document = read("""
                {'a': {'$ref': '#/list/1'}, 'list': [1, {'up': {'$ref': '#'}, 'v': []}, {'$ref': '#/a/v'}],
                 'b': {'$ref': '#/a'}, 'c': {'$ref': '#/own', 'note': 's'}, 'own': {'far': {'$ref': 'lib/a.json#/x'}}}
                """);
        Seq<Edit> edits = RandomEdits.of(random, document);
        StoredGraph reread = read(document.patch(edits).text().text());
        assertThat(Bisimulation.equivalent(reread.graph(), new EditedGraph(document.graph(), edits).graph()))
                .isTrue();
    }
}
