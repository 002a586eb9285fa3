package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.UncalException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureTest {
    private static final String IMAGE = "(?<a>.*):(?<b>[^:]*)";

    private static Editing parts(String regex, String source) {
        return Editing.of(
                "select {[]: {a: $a, b: $b}} where {[]: {image: $i}} in $db, capture($i, \"" + regex + "\")", source);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            (?<a>.*):(?<b>[^:]*)        | h:50/web:1.2 | a: h:50/web, b: "2"    | h:50/web:2
            (?<a>.*):(?<b>[^:]*)        | web:1.2      | a: gateway, b: latest  | gateway:latest
            (?<a>.*):(?<b>[^:]*)        | web:1.2      | a: web, b: 1.10        | web:1.10
            (?<a>.*):(?<b>[^:]*)        | web:1.2      | a: true, b: 007        | true:007
            (?<a>.*):(?<b>[^:]*)        | web:1.10     | a: web, b: 1.10        | web:1.10
            (?<a>[^:]*)(:(?<b>.*))?     | web          | a: web, b: v2          | web:v2
            (?<a>[^:]*)(:(?<b>.*))?     | web:v2       | a: api, b: ""          | api
            .*/(?<a>[a-z]+)-+(?<b>.*)   | x/web--1     | a: db, b: rc           | x/db--rc
            (?<a>v(?<b>[0-9]+)x)        | v1x          | a: v1x, b: 22          | v22x
            """)
    void anEditReplacesItsGroup(String regex, String image, String row, String expected) {
        assertThat(parts(regex, "- image: " + image + "\n").gives("[{" + row + "}]", "- image: " + expected + "\n"))
                .isEmpty();
    }

    @Test
    void anEditThatMatchesDifferentlyIsRefused() {
        Editing editing = parts(IMAGE, "- image: web:1\n");
        String reason = "would match differently, with \"y\" for `b`";
        assertThat(editing.refuses("[{a: web, b: 'x:y'}]").toString()).contains(reason);
        assertThat(editing.refuses("[{a: api, b: 'x:y'}]").toString()).contains(reason);
        assertThat(parts("(?<a>.*):(?<b>[0-9]+)", "- image: web:1\n")
                        .refuses("[{a: web, b: x}]")
                        .toString())
                .contains("\"web:x\" would not match");
    }

    @Test
    void twoCopiesOfAGroupMustAgree() {
        Editing editing = Editing.of(
                "select {x: $b, y: $b} where {image: $i} in $db, capture($i, \"" + IMAGE + "\")", "image: web:v1");
        editing.gives("{x: v2, y: v2}", "image: web:v2");
        assertThat(editing.refuses("{x: v2, y: v3}").toString()).contains("another edit changes the same source edge");
    }

    @Test
    void aNewRowIsBuiltFromItsGroups() {
        String old = "[{a: web, b: \"1\"}, ";
        assertThat(parts(IMAGE, "- image: web:1\n")
                        .gives(old + "{a: db, b: 1.10}]", "- image: web:1\n- image: db:1.10\n"))
                .isEmpty();
        parts("^r\\\\.io/(?<a>[a-z]+)(?::(?<b>.+))?$", "- image: r.io/web:1\n")
                .gives(old + "{a: db, b: ''}]", "- image: r.io/web:1\n- image: r.io/db\n");
    }

    @Test
    void noRowIsBuiltWhereTheExpressionLeavesAChoice() {
        String edited = "[{a: web, b: \"1\"}, {a: db, b: '2'}]";
        assertThat(parts(".+/" + IMAGE, "- image: x/web:1\n").refuses(edited).toString())
                .contains("is not literal outside the groups");
        assertThat(parts(IMAGE, "- image: web:1\n")
                        .refuses("[{a: web, b: \"1\"}, {a: db, b: 'x:y'}]")
                        .toString())
                .contains("would match differently");
    }

    @Test
    void groupsAreTakenApartAndComputedWith() {
        Editing editing = Editing.of(
                "select {$a: {major: int($x), minor: int($y)}} where {[]: $i} in $db, capture($i, \"" + IMAGE
                        + "\"), capture($b, \"(?<x>[0-9]+)[.](?<y>[0-9]+)\")",
                "- web:1.09\n");
        editing.gives("api: {major: 2, minor: 1}", "- api:2.01\n");
        editing.gives("{web: {major: 1, minor: 9}, db: {major: 3, minor: 4}}", "- web:1.09\n- db:3.4\n");
    }

    @Test
    void aKeyIsCapturedAndStaysAKey() {
        Editing editing =
                Editing.of("select {$n: $v} where {$k: $v} in $db, capture($k, \"app_(?<n>.*)\")", "app_a: 1\nb: 2\n");
        editing.gives("c: 1", "app_c: 1\nb: 2\n");
        editing.gives("{a: 1, d: 3}", "app_a: 1\nb: 2\napp_d: 3\n");
    }

    @Test
    void aGroupJoins() {
        Editing.of(
                        "select {$b: $o} where {images.[]: $i} in $db, capture($i, \"" + IMAGE
                                + "\"), {repos.[]: {name: $a, owner: $o}} in $db",
                        "{images: [web:v1], repos: [{name: db, owner: al}, {name: web, owner: bo}]}")
                .gives("v1: cy", "{images: [web:v1], repos: [{name: db, owner: al}, {name: web, owner: cy}]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (?<a>.*      | is no regular expression
            (?<a_b>.*)   | is no regular expression
            (.*)         | names no group
            [(?<a>]      | names no group
            """)
    void aMistakeInTheExpressionIsFoundWithoutData(String regex, String problem) {
        assertThatThrownBy(() -> Transformation.compile("select $db where capture($db, \"" + regex + "\")"))
                .hasMessageContaining(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            (?<a>.*a){20}(?<b>b)\\\\2 60
            (?<a>a|b)*(?<b>c) 2000000
            """)
    void anExpressionPastItsBudgetIsALimit(String regex, int length) {
        Editing editing = parts(regex, "- image: " + "a".repeat(length) + "\n");
        assertThatThrownBy(() -> editing.put("[]"))
                .isInstanceOfSatisfying(
                        UncalException.class, limit -> assertThat(limit.kind()).isEqualTo(UncalException.Kind.LIMIT));
    }
}
