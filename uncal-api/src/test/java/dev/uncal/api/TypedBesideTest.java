package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** What is typed stays where it was typed, beside an alias, a dash or a file's header. */
class TypedBesideTest {
    private static final String ALL = "select $db";

    @Test
    void aCommentBehindAnAliasIsNotItsAnchors() {
        Editing.of(ALL, "a: &x 1 # one\nb: *x # two\nc: *x\n")
                .gives("a: 1 # one\nb: 1 # 2\nc: 1 # three\n", "a: &x 1 # one\nb: *x # 2\nc: *x # three\n");
    }

    @Test
    void aNewScalarIsNoAliasOfAnEqualOne() {
        Editing.of("select {$k: $v} where {$k: {list: $v}} in $db", "a: {list: [&x !Ref 7], b: *x}\ns: {list: [0]}\n")
                .gives("a: [!Ref 7]\ns: [7, 0]\n", "a: {list: [&x !Ref 7], b: *x}\ns: {list: [7, 0]}\n");
    }

    @Test
    void aCommentBelowADashStaysThere() {
        Editing.of(ALL, "- a: 1\n").gives("-\n  # why\n  a: 1\n", "-\n  # why\n  a: 1\n");
    }

    @Test
    void theCommentsOfANewFirstKeyDoNotJoinTheHeader() {
        Editing editing = Editing.of(ALL, "# licence\n\na: 1\n# about b\nb: 2\n");
        editing.gives("# licence\n# about b\nb: 2\n", "# licence\n\n# about b\nb: 2\n");
        editing.gives(
                "# licence\n# new\nz: 0\na: 1\n# about b\nb: 2\n", "# licence\n\n# new\nz: 0\na: 1\n# about b\nb: 2\n");
    }

    @Test
    void jsonTakesAnInfiniteNumberOnlyInDigits() {
        View view = Transformation.compile(ALL).get(read("s.json", "{\"a\": 1}"));
        assertThat(view.put(read("v.yaml", "a: 12e4567")).get().document().text())
                .isEqualTo("{\"a\": 12e4567}");
        assertThat(view.put(read("v.yaml", "a: .inf")).getLeft().toString()).contains("no way to write");
    }

    @Test
    void jsonGainsNoFinalLineEndAsItsLastCommentsGo() {
        View view = Transformation.compile(ALL).get(read("s.jsonc", "[1]\n// a\n// b\n// c"));
        assertThat(view.put(read("v.jsonc", "[1]\n// a\n")).get().document().text())
                .isEqualTo("[1]\n// a");
    }

    @Test
    void jsonTakesZeroForMinusZero() {
        View view = Transformation.compile(ALL).get(read("s.json", "[-0]"));
        PutOptions based = PutOptions.DEFAULT.withBase(read("base.json", "[-0]"));
        assertThat(view.put(read("v.json", "[0]"), based).get().document().text())
                .isEqualTo("[0]");
    }

    @Test
    void aCommentThatIsNotWrittenIsNamedThoughTheDataHasItsWord() {
        View view = Transformation.compile(ALL).get(read("s.json", "{\"seconds\": 1}"));
        assertThat(view.put(read("v.yaml", "seconds: 2 # seconds"))
                        .get()
                        .warnings()
                        .mkString())
                .contains("the comment behind seconds is not put back");
    }

    private static Document read(String name, String text) {
        return Documents.read(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
