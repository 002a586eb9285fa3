package dev.uncal.formats.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Formats;
import dev.uncal.formats.internal.Samples;
import dev.uncal.formats.internal.json.Script;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Label;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class YamlPatchTest {
    private static final String MERGED = "base: &b\n  x: 1\n  sub: {p: 1}\ndev:\n  <<: *b\n  y: 2\n";

    private static Script yaml(String text) {
        return new Script(Samples.read("yaml", text));
    }

    private static String set(String text, String value) {
        return yaml(text).set("a", Label.text(value)).text();
    }

    @Test
    void aValueKeepsItsQuotesAndItsComment() {
        assertThat(set("a:   'x'  # c\n", "it's")).isEqualTo("a:   'it''s'  # c\n");
        assertThat(set("a: \"x\"", "y")).isEqualTo("a: \"y\"");
        assertThat(set("a: # c\nb: 0x1F\n", "z")).isEqualTo("a: z # c\nb: 0x1F\n");
        assertThat(yaml("'a' : 1\n").rename("a", "b").text()).isEqualTo("'b' : 1\n");
    }

    @Test
    void aStringIsQuotedWhereAnyReaderWouldMistakeIt() {
        for (String value : List.of("NO", "on", "1.10", "22:22", "2024-01-01", "1_000", "null", "a: b", "*x", "")) {
            assertThat(set("a: x\n", value)).isEqualTo("a: \"" + value + "\"\n");
        }
        assertThat(set("a: x\n", "p, q")).isEqualTo("a: p, q\n");
        assertThat(set("{a: x}\n", "p, q")).isEqualTo("{a: \"p, q\"}\n");
    }

    @Test
    void aTagStaysWhileItIsTrue() {
        assertThat(set("a: !Ref x\n", "z")).isEqualTo("a: !Ref z\n");
        assertThat(set("a: !!int 1\n", "z")).isEqualTo("a: z\n");
    }

    @Test
    void aBlockScalarStaysOne() {
        assertThat(set("a: | # c\n    x\n    y\nb: 1\n", "x\nz\nw\n"))
                .isEqualTo("a: | # c\n    x\n    z\n    w\nb: 1\n");
        assertThat(set("a: |\n  x\nb: 1\n", "x")).isEqualTo("a: |-\n  x\nb: 1\n");
        assertThat(set("a: >\n  one two\n  three\n", "one 2 three\n")).isEqualTo("a: >\n  one 2\n  three\n");
    }

    @Test
    void aLongScalarMayShrinkToItsLastLetter() {
        assertThat(set("a: |\n  first\n  last\n", "t\n")).isEqualTo("a: |\n  t\n");
    }

    @Test
    void aKeyThatWasACollectionIsRenamed() {
        Edit rename = new Edit.Rename(0, Label.symbol("k"));
        assertThat(yaml("?\n- north\n- east\n: 1\n").with(rename).text()).isEqualTo("?\n  k\n: 1\n");
        assertThat(yaml("{[n, e]:far}").with(rename).text()).isEqualTo("{k: far}");
        assertThat(yaml("{\"n\":1}").with(rename).text()).isEqualTo("{\"k\":1}");
    }

    @Test
    void aLoneQuestionMarkTouchesNothing() {
        assertThat(yaml("{? }").with(new Edit.Rename(1, Label.of(5))).text()).isEqualTo("{? : 5 }");
        assertThat(yaml("{? }").add("", "{\"b\": 2}").text()).startsWith("{? , b: 2");
    }

    @Test
    void aTypeThatAHandleNamesGoesWithItsValue() {
        String head = "%TAG !core! tag:yaml.org,2002:\n---\n";
        assertThat(set(head + "a: !core!int 1\n", "z")).isEqualTo(head + "a: z\n");
    }

    @Test
    void tokensThatTouchedAreSetApart() {
        assertThat(yaml("a: 'x'# c\n").set("a", Label.of(1)).text()).isEqualTo("a: 1 # c\n");
        assertThat(yaml("?\n: 1\n").with(new Edit.Rename(0, Label.symbol("k"))).text())
                .isEqualTo("? k\n: 1\n");
    }

    @Test
    void aPairGetsBracesOnlyForASecondMember() {
        assertThat(yaml("[a: 1]").rename("0.a", "b").text()).isEqualTo("[b: 1]");
        assertThat(yaml("[a: 1]").add("0", "{\"b\": 2}").text()).isEqualTo("[{a: 1, b: 2}]");
    }

    @Test
    void aBlockScalarThatComesLastKeepsItsLineEnd() {
        assertThat(yaml("a: |\n  x\nb: 1").delete("b").text()).isEqualTo("a: |\n  x\n");
        assertThat(yaml("b: 1\na: |\n  x").delete("b").text()).isEqualTo("a: |\n  x");
    }

    @Test
    void aDeletionTakesItsOwnCommentsOnly() {
        assertThat(yaml("a: 1\n# loose\n\n# own\nb: # own\n  c: 2\n# next\nd: 3\n")
                        .delete("b")
                        .text())
                .isEqualTo("a: 1\n# loose\n\n# next\nd: 3\n");
        assertThat(yaml("#cloud-config\na: 1\nb: 2\n").delete("a").text()).isEqualTo("#cloud-config\nb: 2\n");
    }

    @Test
    void theNextKeyMovesUpToTheDash() {
        assertThat(yaml("- a: 1\n  b: 2\n").delete("0.a").text()).isEqualTo("- b: 2\n");
    }

    @Test
    void anEmptiedCollectionKeepsItsShape() {
        assertThat(yaml("a: # c\n  - 1\nb:\n  c: 1\n")
                        .delete("a.0")
                        .delete("b.c")
                        .text())
                .isEqualTo("a: [] # c\nb: {}\n");
        assertThat(yaml("a: {}\n").reshape("a", true).text()).isEqualTo("a: []\n");
    }

    @Test
    void newTextCopiesItsSibling() {
        assertThat(yaml("l:\n-   m: 'a'\n    p: [1]\n")
                        .add("l", "[{\"m\": \"b\", \"p\": [2, 3]}]")
                        .text())
                .isEqualTo("l:\n-   m: 'a'\n    p: [1]\n-   m: 'b'\n    p: [2, 3]\n");
        assertThat(yaml("a:\n    b: 1\n").add("", "{\"c\": {\"d\": [1]}}").text())
                .isEqualTo("a:\n    b: 1\nc:\n    d:\n        - 1\n");
    }

    @Test
    void bracketsKeepTheirLayout() {
        assertThat(yaml("[ 1, 2 ]").delete("0").add("", "[3]").text()).isEqualTo("[ 2, 3 ]");
        assertThat(yaml("[[ ]]").add("0", "[3]").text()).isEqualTo("[[3]]");
        assertThat(yaml("[ 1\n, 2\n]").add("", "[3]").text()).isEqualTo("[ 1\n, 2\n, 3\n]");
        assertThat(yaml("- - a: [1 # c\n      ]\n").add("0.0.a", "[2]").text()).contains("[1, # c\n      2\n");
        assertThat(yaml("[\n  1, # one\n  2, # two\n]\n")
                        .delete("0")
                        .add("", "[3]")
                        .text())
                .isEqualTo("[\n  2, # two\n  3,\n]\n");
    }

    @Test
    void aMovedMemberTakesItsCommentsAlong() {
        assertThat(yaml("z: 0\n# c\na: |\n  x\nb:\n  d: 1\n").move("a", "b").text())
                .isEqualTo("z: 0\nb:\n  d: 1\n  # c\n  a: |\n    x\n");
    }

    @Test
    void anEditThroughAnAliasLandsOnTheAnchor() {
        assertThat(yaml("a: &x {p: 1}\nb: *x\n").set("b.p", Label.of(2)).text()).isEqualTo("a: &x {p: 2}\nb: *x\n");
    }

    @Test
    void aDeletedAnchorPassesToItsFirstAlias() {
        assertThat(yaml("a: &x\n  p: 1\nb: *x\nc: *x\n").delete("a").text()).isEqualTo("b: &x\n  p: 1\nc: *x\n");
    }

    @Test
    void aNewCycleGetsAnAnchor() {
        assertThat(yaml("a:\n  p: 1\n").link("a", Label.symbol("me"), "a").text())
                .isEqualTo("a: &shared1\n  p: 1\n  me: *shared1\n");
    }

    @Test
    void anEditThroughAMergeOverrides() {
        assertThat(yaml(MERGED).set("dev.x", Label.of(5)).text()).isEqualTo(MERGED + "  x: 5\n");
        assertThat(yaml(MERGED).set("dev.sub.p", Label.of(5)).text()).isEqualTo(MERGED + "  sub: {p: 5}\n");
    }

    @Test
    void heirsFollowTheirOriginal() {
        assertThat(yaml(MERGED).set("base.x", Label.of(5)).text()).isEqualTo(MERGED.replace("x: 1", "x: 5"));
        assertThat(yaml(MERGED).delete("base.x").text()).isEqualTo(MERGED.replace("  x: 1\n", ""));
    }

    @Test
    void documentsComeAndGoWithTheirMarkers() {
        assertThat(yaml("a: 1\n---\nb: 2\n---\nc: 3\n")
                        .delete("0")
                        .add("", "[{\"d\": 4}]")
                        .text())
                .isEqualTo("b: 2\n---\nc: 3\n---\nd: 4\n");
    }

    @Test
    void whatYamlCannotHoldIsRefused() {
        assertThat(yaml(MERGED).delete("dev.x").objection()).contains("in.yaml:5:3", "inherits the key x");
        assertThat(yaml("a: 1\nb: 2\n").rename("a", "b").objection()).contains("the key b twice");
        assertThat(yaml("a: 1\n").add("", "[1]").objection()).contains("an element beside the key a");
        assertThat(yaml("a: 1\n---\nb: 2\n").delete("0").objection()).contains("two documents or more");
    }

    @Test
    void theEncodingAndTheLineEndsStay() {
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            Charset charset = Charset.forName(name);
            StoredGraph document = Formats.INSTALLED
                    .named("yaml")
                    .read("IN.YML", "\uFEFFa: 😀\r\nb:\r\n  - é".getBytes(charset), ReadSettings.DEFAULT);
            assertThat(document.patch(new Script(document).add("b", "[2]").edits())
                            .bytes())
                    .isEqualTo("\uFEFFa: 😀\r\nb:\r\n  - é\r\n  - 2".getBytes(charset));
        }
    }
}
