package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Which edits of a YAML alias land on its anchor, and which replace the alias. */
class AliasEditsTest {
    private static final String SHARED = "a: &x {p: 1}\nb: *x # why\nc: *x\n";

    private static String put(String program, String source, String view) {
        return Editing.of(program, source).put(view).get().document().text();
    }

    private static String withB(String value) {
        return put("$db", SHARED, "a:\n  p: 1\nb: " + value + " # why\nc:\n  p: 1\n");
    }

    @Test
    void aValueOfAnotherShapeReplacesTheAliasAlone() {
        assertThat(withB("~")).isEqualTo(SHARED.replace("*x #", "~ #"));
        assertThat(withB("0755")).isEqualTo(SHARED.replace("*x #", "0755 #"));
        assertThat(withB("[]")).isEqualTo(SHARED.replace("*x #", "[] #"));
    }

    @Test
    void anEditInsideLandsOnTheAnchor() {
        assertThat(withB("{p: 2}")).isEqualTo(SHARED.replace("1", "2"));
        assertThat(put("$db", "a: &n 1\nb: *n\n", "a: 1\nb: 2\n")).isEqualTo("a: &n 2\nb: *n\n");
    }

    @Test
    void nullReplacesAnAliasOfAScalar() {
        assertThat(put("$db", "a: &n 1\nb: *n\n", "a: 1\nb: null\n")).isEqualTo("a: &n 1\nb: null\n");
    }

    @Test
    void anElementKeepsItsPlaceAndItsComments() {
        assertThat(put("$db", "- &x {p: 1}\n# own\n- *x\n- 3\n", "- p: 1\n# own\n- null\n- 3\n"))
                .isEqualTo("- &x {p: 1}\n# own\n- null\n- 3\n");
    }

    @Test
    void aProjectionReplacesTheAliasThatItsPatternWentThrough() {
        assertThat(put("select {v: $v} where {c: $v} in $db", SHARED, "v: null\n"))
                .isEqualTo(SHARED.replace("c: *x", "c: null"));
        assertThat(put("select $v where {c: $v} in $db", SHARED, "null\n"))
                .isEqualTo(SHARED.replace("c: *x", "c: null"));
    }

    @Test
    void heirsFollowAReplacedAlias() {
        String source = "a: &x {p: 1}\nb: &b\n  r: *x\nc:\n  <<: *b\n";
        assertThat(put("select {v: $v} where {b.r: $v} in $db", source, "v: null\n"))
                .isEqualTo(source.replace("*x", "null"));
        assertThat(put("select {v: $v} where {c.r: $v} in $db", source, "v: null\n"))
                .isEqualTo(source + "  r: null\n");
    }
}
