package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest {
    private static final String REPLICAS = "select $r where {[]: {name: $p, replicas: $r}} in $db";
    private static final String APPS = "- {name: web, replicas: 3}\n- {name: api, replicas: 3}\n";

    @TempDir
    Path folder;

    private static Transformation withText(String program, String text) {
        return Transformation.compile("q", program, CompileOptions.DEFAULT.withArgument("p", text));
    }

    private static Document yaml(String text) {
        return Documents.read("s.yaml", text.getBytes(StandardCharsets.UTF_8));
    }

    private static String json(Transformation program, String source) {
        byte[] view = program.get(yaml(source)).bytes(WriteOptions.DEFAULT.withFormat("json"));
        return new String(view, StandardCharsets.UTF_8).replaceAll("\\s", "");
    }

    private static String text(Either<Refusal, Update> outcome) {
        return outcome.fold(Refusal::toString, update -> update.document().text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            select $v where {$p: $v} in $db                          | "b"          | {a: 1, b: 2}                   | 2
            select $v where {$p: $v} in $db                          | "200"        | {200: 1, 404: 2}               | 1
            select $v where {$p: $v} in $db                          | 200          | {200: 1, 404: 2}               | 1
            select $k where {$k: {$p: {}}} in $db                    | "x"          | {a: x, b: z}                   | "a"
            select $k where {$k: $p} in $db                          | "1"          | {a: 1, b: "1"}                 | "b"
            select $k where {$k: $p} in $db                          | 1            | {a: 1, b: "1"}                 | "a"
            select $k where {$k: $p} in $db                          | {"x": 1}     | {a: {x: 1}, b: {x: 2}}         | "a"
            select $k where {$k: $v} in $db, $v > $p + 1             | 1            | {a: 2, b: 3}                   | "b"
            select $v where {[]: $n} in $p, {$k: $v} in $db, string($k) = $n | ["b"] | {a: 1, b: 2}                  | 2
            select {$p: $p}                                          | "k"          | {}                             | {"k":"k"}
            replace a -> $g by $p in $db                             | [1, {"b": null}] | {a: 1}                     | {"a":[1,{"b":null}]}
            replace a -> $g by $p in $db                             | {"b": [], "c": {}} | {a: 1}                   | {"a":{"b":[],"c":{}}}
            select {a: $p, b: (let $p = 2 in $p)}                    | 1            | {}                             | {"a":1,"b":2}
            select letrec sfun f({$p: $g}) = $g in f($db)            | "b"          | {a: 1, b: 2}                   | 2
            select letrec sfun f({$k: $p}) = $k in f($db)            | 2            | {a: 1, b: 2}                   | "b"
            rec(\\($l, $g). if $l = symbol($p) then {x: $p} else {})($db) | "a"     | {a: 1, b: 2}                   | {"x":"a"}
            {x: $p, y: rec(\\($p, $g). {$p: $g})($db)}               | 1            | {a: 2}                         | {"x":1,"y":{"a":2}}
            """)
    void forward(String program, String value, String source, String expected) {
        for (Optimization level : Optimization.values()) {
            Transformation bound = Transformation.compile(
                    "q", program, CompileOptions.DEFAULT.withOptimization(level).withJsonArgument("p", value));
            assertThat(json(bound, source)).isEqualTo(expected);
            assertThat(json(Transformation.compile(bound.uncal()), source)).isEqualTo(expected);
            assertThat(bound.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "$db", "\" or true", "a`b\\", "*) {", "_*", "line\nbreak", "[]"})
    void aTextStaysText(String text) {
        Transformation program =
                withText("select $p U $v where {$k: $v} in $db, isempty(select {x} where {$p: {}} in $v)", text);
        for (Transformation each : List.of(program, Transformation.compile(program.uncal()))) {
            assertThat(each.get(yaml("a: {b: 1}")).graph().label(0)).isEqualTo(Label.text(text));
        }
    }

    @Test
    void mistakesAreNamed() {
        for (String program : List.of("select $app", "{a: $app}")) {
            assertThatThrownBy(() -> Transformation.compile(program))
                    .isInstanceOfSatisfying(
                            UncalException.class,
                            failure -> assertThat(failure.diagnostic().hints().last())
                                    .contains("--arg app=TEXT"));
        }
        assertThat(withText("select $db", "x").warnings().map(Diagnostic::message))
                .containsExactly("warning: the program does not use the parameter `$p`");
        assertThatThrownBy(() -> CompileOptions.DEFAULT.withArgument("db", "x")).hasMessageContaining("is the source");
        assertThatThrownBy(() -> CompileOptions.DEFAULT.withArgument("a b", "x"))
                .hasMessageContaining("no variable");
        assertThatThrownBy(() -> Transformation.compile(
                        "q", "select 1 where {$p: {}} in $db", CompileOptions.DEFAULT.withJsonArgument("p", "[1]")))
                .hasMessageContaining("a label belongs here");
    }

    @Test
    void backwardItIsAConstant() {
        View shown = withText("select {app: $p}", "web").get(yaml(APPS));
        assertThat(text(shown.put(yaml("app: api")))).contains("cannot rename");
        View rows = withText("select {[]: $r} where {[]: {name: $p, replicas: $r}} in $db", "db")
                .get(yaml(APPS));
        assertThat(text(rows.put(yaml("[1]")))).isEqualTo(APPS + "- {name: db, replicas: 1}\n");
        View member = withText("select {[]: $v} where {jobs: {$p: {os: $v}}} in $db", "test")
                .get(yaml("jobs:\n  build: {os: a}\n"));
        assertThat(text(member.put(yaml("[b]")))).isEqualTo("jobs:\n  build: {os: a}\n  test:\n    os: b\n");
    }

    @Test
    void aViewIsPutOnlyWithItsOwnArguments() throws IOException {
        Path file = folder.resolve("v.json");
        withText(REPLICAS, "web").get(yaml(APPS)).write(file);
        Files.writeString(file, "5\n");
        Document edited = Documents.read(file);
        View other = withText(REPLICAS, "api").get(yaml(APPS));

        assertThat(text(other.put(edited))).contains("other arguments", "$p = \"web\"", "$p = \"api\"");
        assertThat(text(Transformation.compile(REPLICAS).get(yaml(APPS)).put(edited)))
                .contains("other arguments");
        assertThat(text(withText(REPLICAS, "web").get(yaml(APPS)).put(edited))).isEqualTo(APPS.replaceFirst("3", "5"));
        assertThat(text(other.put(edited, PutOptions.DEFAULT.withoutBase()))).endsWith("api, replicas: 5}\n");

        other.write(file);
        Document kept = Documents.read(folder.resolve("v.json.orig"), ReadOptions.DEFAULT.withFormat("json"));
        assertThat(text(other.put(kept))).contains("other arguments");
        Transformation.compile("select $db").get(yaml(APPS)).write(file);
        assertThat(folder.resolve(".v.json.args")).doesNotExist();
    }
}
