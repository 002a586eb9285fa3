package dev.uncal.formats.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.formats.internal.json.Script;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class YamlTypedTextTest {
    private static final TypedText NONE = TypedText.NONE;

    private static Script yaml(String text) {
        return new Script(Samples.read("yaml", text));
    }

    private static TypedText spelled(String token) {
        return TypedText.spelled("yaml", token);
    }

    private static String plain(String text, String path, String token) {
        return yaml(text).type(path, YamlScalars.resolve(token), spelled(token)).text();
    }

    private static String string(String text, String path, String value, TypedText typed) {
        return yaml(text).type(path, Label.text(value), typed).text();
    }

    private static String paste(String text, String path, String more) {
        return yaml(text)
                .paste(path, Edit.Insert.LAST, Samples.read("yaml", more))
                .text();
    }

    private static TypedText above(String... lines) {
        return NONE.withCommentsAbove(List.of(lines));
    }

    private static TypedText atEnd(String... lines) {
        return NONE.withCommentsAtEnd(List.of(lines));
    }

    @Test
    void aScalarTypedPlainStaysPlain() {
        for (String token :
                List.of("0755", "3.10", "12e4567", "1234567890123456.78", "no", "2_000", "2024-03-01", "~")) {
            assertThat(plain("a:  3.1  # c\n", "a", token)).isEqualTo("a:  " + token + "  # c\n");
            assertThat(plain("a: [1, 2]\n", "a.1", token)).isEqualTo("a: [1, " + token + "]\n");
        }
    }

    @Test
    void anEmptyValueIsLeftOutWhereItCanBe() {
        assertThat(plain("a: 1 # c\n", "a", "")).isEqualTo("a: # c\n");
        assertThat(plain("- null\n", "0", "")).isEqualTo("-\n");
        assertThat(plain("{a: 1, b: 2}", "a", "")).isEqualTo("{a: , b: 2}");
        assertThat(plain("[1]", "0", "")).isEqualTo("[null]");
        assertThat(plain("a:\n", "a", "null")).isEqualTo("a: null\n");
    }

    @Test
    void aStringKeepsItsQuotesUnlessOthersAreTyped() {
        assertThat(plain("a: 'x'\n", "a", "no")).isEqualTo("a: 'no'\n");
        assertThat(plain("a: 'x'\n", "a", "010")).isEqualTo("a: 010\n");
        assertThat(string("a: 'x'\n", "a", "x", spelled("\"\\x78\""))).isEqualTo("a: \"\\x78\"\n");
    }

    @Test
    void aBlockIsIndentedLikeTheOldOneAndKeepsItsOtherLines() {
        assertThat(string("a: | # c\n     x\n     \n     y\n", "a", "x\n\nz\n", spelled("|\nx\n\nz")))
                .isEqualTo("a: | # c\n     x\n     \n     z\n");
        assertThat(string("p:\r\n    a: x\r\n", "p.a", "x y", spelled(">-\nx\ny")))
                .isEqualTo("p:\r\n    a: >-\r\n        x\r\n        y\r\n");
    }

    @Test
    void whatBracketsCannotHoldIsQuoted() {
        assertThat(string("[x]", "0", "x\ny\n", spelled("|\nx\ny"))).isEqualTo("[\"x\\ny\\n\"]");
        assertThat(plain("[x]", "0", "p, q")).isEqualTo("[\"p, q\"]");
    }

    @Test
    void anotherFormatsSpellingIsKeptForTheSameValue() {
        assertThat(yaml("a: 1\n")
                        .type("a", Label.of(1.5), TypedText.spelled("json", "1.50"))
                        .text())
                .isEqualTo("a: 1.50\n");
        assertThat(yaml("a: 1\n")
                        .type("a", Label.of(2000), TypedText.spelled("toml", "2_000"))
                        .text())
                .isEqualTo("a: 2000\n");
        assertThat(string("a: x\n", "a", "z", TypedText.spelled("json", "\"z\"")))
                .isEqualTo("a: z\n");
    }

    @Test
    void aSpellingThatIsMoreThanItsValueIsNotUsed() {
        for (String token : List.of("z\nb: 2", "z # c", "&n z", "!t z", "[z]", "'z", "q")) {
            assertThat(string("a: x\n", "a", "z", spelled(token))).isIn("a: z\n", "a: 'z'\n");
        }
    }

    @Test
    void aKeyKeepsItsTypedSpelling() {
        assertThat(paste("a: 1\n", "", "on: 1\n404: 2\n'x': 3\n")).isEqualTo("a: 1\non: 1\n404: 2\n'x': 3\n");
        assertThat(yaml("a : 1\n").retype("a", spelled("\"a\"")).text()).isEqualTo("\"a\" : 1\n");
    }

    @Test
    void tagsComeChangeAndGo() {
        assertThat(string("a:  !Ref  &n x\n", "a", "x", NONE.withTag("!Sub"))).isEqualTo("a:  !Sub  &n x\n");
        assertThat(string("a: &n !Ref x\n", "a", "x", NONE.withTag(""))).isEqualTo("a: &n x\n");
        assertThat(string("a: |\n  x\n", "a", "x\n", NONE.withTag("!Sub"))).isEqualTo("a: !Sub |\n  x\n");
        assertThat(yaml("a: # c\n- 1\n").annotate("a", NONE.withTag("!If")).text())
                .isEqualTo("a: !If # c\n- 1\n");
        assertThat(yaml("a: !If\n- 1\n").annotate("a", NONE.withTag("")).text()).isEqualTo("a:\n- 1\n");
        assertThat(yaml("- a: 1\n").annotate("0", NONE.withTag("!T")).text()).isEqualTo("- !T\n  a: 1\n");
        assertThat(yaml("# h\na: 1\n").annotate("", NONE.withTag("!T")).text()).isEqualTo("# h\n!T\na: 1\n");
    }

    @Test
    void aTokenOutlivesATagThatGaveItAnotherValue() {
        assertThat(yaml("a: !!str 0755\n")
                        .type("a", Label.of(755), NONE.withTag(""))
                        .text())
                .isEqualTo("a: 0755\n");
        assertThat(string("a: !!str 1\n", "a", "1", NONE.withTag(""))).isEqualTo("a: \"1\"\n");
    }

    @Test
    void aTagThatWouldChangeTheDataIsRefused() {
        for (String tag : List.of("!a b", "!a\nb: 1", "Ref", "!e!x", "!a,b")) {
            assertThat(yaml("a: x\n")
                            .type("a", Label.text("x"), NONE.withTag(tag))
                            .objection())
                    .contains("is no tag");
        }
        assertThat(yaml("a: 1\n").type("a", Label.of(1), NONE.withTag("!!str")).objection())
                .contains("another value");
    }

    @Test
    void commentsBehindComeChangeAndGo() {
        assertThat(string("a: x   # c\n", "a", "x", NONE.withCommentBehind(" d")))
                .isEqualTo("a: x   # d\n");
        assertThat(string("a: x   # c\n", "a", "x", NONE.withCommentBehind(""))).isEqualTo("a: x\n");
        assertThat(string("a: |\n  x\n", "a", "x\n", NONE.withCommentBehind(" d")))
                .isEqualTo("a: | # d\n  x\n");
        assertThat(string("a: [x, y]\n", "a.0", "x", NONE.withCommentBehind(" d")))
                .isEqualTo("a: [x, # d\n  y]\n");
        assertThat(yaml("a:  \n  b: 1\n")
                        .retype("a", NONE.withCommentBehind(" d"))
                        .text())
                .isEqualTo("a: # d\n  b: 1\n");
    }

    @Test
    void commentLinesComeChangeAndGo() {
        String text = "a:\n  b: 1\n  # one\n\n  # two\n  c: 2\n";
        assertThat(yaml(text).retype("a.c", above(" one", " 2", " 3")).text())
                .isEqualTo(text.replace("two", "2\n  # 3"));
        assertThat(yaml(text).retype("a.c", above(" two")).text()).isEqualTo(text.replace("  # one\n", ""));
        assertThat(yaml(text)
                        .annotate("a", atEnd(" x"))
                        .annotate("", atEnd(" y"))
                        .text())
                .isEqualTo(text + "  # x\n# y\n");
        assertThat(yaml("# h\na: 1\n# e")
                        .annotate("", above().withCommentsAtEnd(List.empty()))
                        .text())
                .isEqualTo("a: 1");
    }

    @Test
    void aCommentCannotBreakOut() {
        assertThat(string("a: x\n", "a", "x", NONE.withCommentBehind("\nb: 1\u0085c: 2")))
                .isEqualTo("a: x # b: 1 c: 2\n");
        assertThat(yaml("a: 1\nb: 2\n").retype("b", above("\rc: 3")).text()).isEqualTo("a: 1\n#\n#c: 3\nb: 2\n");
    }

    @Test
    void aNewPartKeepsItsTagsAndComments() {
        String part = "b: !If # why\n  # first\n  - !Ref x # line\n  - |\n    text\n  # last\n";
        assertThat(paste("a: [1]\n", "", part)).isEqualTo("a: [1]\n" + part);
    }

    @Test
    void aLooseCommentStaysWithItsEntryWhenAnotherComesFirst() {
        assertThat(yaml("a:\n  # loose\n\n  b: 1\n")
                        .paste("a", Edit.Insert.FIRST, Samples.read("yaml", "n: 0"))
                        .text())
                .containsSubsequence("n: 0", "# loose", "b: 1");
    }

    @Test
    void theCommentsAtTheTopAndTheEndBelongToTheFile() {
        String text = "# top\na: 1\nb: 2\n# end\n";
        assertThat(yaml(text).delete("a").text()).isEqualTo("# top\nb: 2\n# end\n");
        assertThat(yaml(text).delete("a").delete("b").text()).isEqualTo("# top\n{}\n# end\n");
        assertThat(yaml(text).addFirst("", "{\"z\": 0}").text()).isEqualTo("# top\nz: 0\na: 1\nb: 2\n# end\n");
        assertThat(yaml("# top\na: 1\n---\nb: 2\n---\nc: 3\n").delete("0").text())
                .isEqualTo("# top\nb: 2\n---\nc: 3\n");
    }

    @Test
    void anEmptyCollectionAmongBlocksIsFilledAsABlock() {
        assertThat(yaml("a: {} # c\nb: []\n")
                        .add("a", "{\"p\": {\"q\": 1}}")
                        .add("b", "[1]")
                        .text())
                .isEqualTo("a: # c\n  p:\n    q: 1\nb:\n  - 1\n");
        assertThat(yaml("{a: {}}").add("a", "{\"p\": 1}").text()).isEqualTo("{a: {p: 1}}");
    }

    @Test
    void oneListInBracketsSetsNoStyleAmongBlocks() {
        assertThat(paste("a: [1]\n", "", "b: [2]")).isEqualTo("a: [1]\nb:\n  - 2\n");
        assertThat(paste("a: [1]\nb: [2]\n", "", "c: [3]")).isEqualTo("a: [1]\nb: [2]\nc: [3]\n");
    }

    @Test
    void anEntryTypedBelowACommentTakesItOver() {
        assertThat(yaml("a: 1\n\n# c\nb: 2\n")
                        .paste("", 0, Samples.read("yaml", "\n# c\nn: 0"))
                        .retype("b", above())
                        .text())
                .isEqualTo("a: 1\n\n# c\nn: 0\nb: 2\n");
    }

    @Test
    void aBlockDoesNotTakeInTheBlankLinesBehindARemovedComment() {
        assertThat(yaml("a: |+\n  x\n# c\n\nb: 1\n").retype("b", above()).text())
                .isEqualTo("a: |\n  x\n\nb: 1\n");
    }

    @Test
    void aTextTypedThroughAMergeOverrides() {
        String text = "base: &b\n  x: 3.1\ndev:\n  <<: *b\n";
        assertThat(plain(text, "dev.x", "3.10")).isEqualTo(text + "  x: 3.10\n");
        assertThat(plain(text, "base.x", "3.10")).isEqualTo(text.replace("3.1", "3.10"));
    }

    @Test
    void aKeyOfTwoLinesInBracketsGetsAValue() {
        assertThat(yaml("{ two\n  lines, a: b}\n").set("two lines", Label.of(1)).text())
                .isEqualTo("{ two lines: 1, a: b}\n");
    }
}
