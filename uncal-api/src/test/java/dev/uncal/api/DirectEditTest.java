package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a semicolon ends a line of the file. */
class DirectEditTest {
    private static final String SHARED = "base: &b;  port: 80 # http;one: *b;two:;  <<: *b;";

    private static Either<Diagnostic, Revised<Document>> attempt(DirectEdit edit, String format, String lines) {
        String text = lines.replace("SHARED", SHARED).replace(';', '\n');
        return edit.on(Documents.read("f." + format, text.getBytes(UTF_8)));
    }

    private static String lines(DirectEdit edit, String format, String lines) {
        return attempt(edit, format, lines)
                .getOrElseThrow(refusal -> new AssertionError(refusal))
                .result()
                .text()
                .replace('\n', ';')
                .replace(SHARED, "SHARED");
    }

    private static DirectEdit apply(String program) {
        return DirectEdit.apply(Transformation.compile(program));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            yaml ¦ a ¦ 3.10 ¦ a: 3.1 # c; ¦ a: 3.10 # c;
            yaml ¦ a ¦ 0755 ¦ a: 1; ¦ a: 0755;
            yaml ¦ a ¦ y ¦ a: 'x'; ¦ a: 'y';
            yaml ¦ a ¦ Note: hi ¦ a: x; ¦ a: "Note: hi";
            yaml ¦ a ¦ Issue #5 ¦ a: x; ¦ a: "Issue #5";
            yaml ¦ a ¦ *.js ¦ a: x; ¦ a: "*.js";
            yaml ¦ a ¦ §§ ¦ a: x; ¦ a: "";
            yaml ¦ a ¦ y # new ¦ a: x # old; ¦ a: y # new;
            yaml ¦ a ¦ B ¦ a: !Ref A; ¦ a: !Ref B;
            yaml ¦ a ¦ !Sub B ¦ a: !Ref A; ¦ a: !Sub B;
            yaml ¦ a ¦ [2, 3] ¦ a:;  - 1 # one;  - 2 # two; ¦ a:;  - 2 # two;  - 3;
            yaml ¦ a ¦ {c: 3} ¦ a:;  b: 1;  c: 2 # c; ¦ a:;  c: 3 # c;
            yaml ¦ a ¦ [] ¦ a: {}; ¦ a: [];
            yaml ¦ a ¦ 1 ¦ a: [1]; ¦ a: 1;
            yaml ¦ _*.a ¦ 1 ¦ a: {a: 2};b: [{a: 3}]; ¦ a: 1;b: [{a: 1}];
            yaml ¦ .a[-1].b ¦ 1 ¦ a: [{b: 0}, {b: 0}]; ¦ a: [{b: 0}, {b: 1}];
            yaml ¦ a[*] ¦ 1 ¦ a: [0, 0]; ¦ a: [1, 1];
            yaml ¦ a.1 ¦ 1 ¦ a: [0, 0]; ¦ a: [0, 1];
            yaml ¦ r.200 ¦ 1 ¦ r: {200: 0}; ¦ r: {200: 1};
            yaml ¦ "a.b" ¦ 1 ¦ {a.b: 0, a: {b: 0}}; ¦ {a.b: 1, a: {b: 0}};
            yaml ¦ app.io/name ¦ 1 ¦ {app: 0, app.io/name: 0}; ¦ {app: 0, app.io/name: 1};
            yaml ¦ a ¦ 1 ¦ a: 0;---;b: 0;---;a: 0; ¦ a: 1;---;b: 0;---;a: 1;
            yaml ¦ _.port ¦ 81 ¦ SHARED ¦ base: &b;  port: 81 # http;one: *b;two:;  <<: *b;
            yaml ¦ one.port ¦ 81 ¦ SHARED ¦ base: &b;  port: 81 # http;one: *b;two:;  <<: *b;
            yaml ¦ two.port ¦ 81 ¦ SHARED ¦ SHARED  port: 81;
            yaml ¦ two.port ¦ 80 ¦ SHARED ¦ SHARED
            yaml ¦ two ¦ {k: 1} ¦ SHARED ¦ base: &b;  port: 80 # http;one: *b;two:;  k: 1;
            yaml ¦ one ¦ 1 ¦ SHARED ¦ base: &b;  port: 80 # http;one: 1;two:;  <<: *b;
            json ¦ v ¦ 1.2.3 ¦ {"v": "1"} ¦ {"v": "1.2.3"}
            json ¦ v ¦ "1.10" ¦ {"v": "1"} ¦ {"v": "1.10"}
            json ¦ v ¦ 1.10 ¦ {"v": 1} ¦ {"v": 1.10}
            json ¦ d.@a/b ¦ ^2 ¦ {"d": {"@a/b": "^1"}} ¦ {"d": {"@a/b": "^2"}}
            toml ¦ p.v ¦ 1.2.3 ¦ [p];v = '1' # c; ¦ [p];v = '1.2.3' # c;
            toml ¦ n ¦ 0x10 ¦ n = 1; ¦ n = 0x10;
            toml ¦ d ¦ 2025-01-02 ¦ d = 2024-01-01; ¦ d = 2025-01-02;
            toml ¦ d.s ¦ { v = "2" } ¦ [d];s = "1"; ¦ [d];s = { v = "2" };
            xml ¦ p.v ¦ 1.10 ¦ <p><v>1</v></p> ¦ <p><v>1.10</v></p>
            xml ¦ p.v ¦ [1,2) ¦ <p><v/></p> ¦ <p><v>[1,2)</v></p>
            xml ¦ p.v ¦ 2 ¦ <p><v k="a">1</v></p> ¦ <p><v k="a">2</v></p>
            xml ¦ p.v ¦ 2 ¦ <p><v k="a"/></p> ¦ <p><v k="a">2</v></p>
            xml ¦ p.v[1].@k ¦ b ¦ <p><v k="a"/><v k="a"/></p> ¦ <p><v k="a"/><v k="b"/></p>
            csv ¦ [].n ¦ 1.50 ¦ k,n;a,1;b,2; ¦ k,n;a,1.50;b,1.50;
            csv ¦ [0].k ¦ [x, y] ¦ k,n;a,1; ¦ k,n;"[x, y]",1;
            properties ¦ a.b ¦ 1.10 ¦ a = x;a.b = y; ¦ a = x;a.b = 1.10;
            env ¦ A ¦ [x] ¦ export A="1" # c; ¦ export A="[x]" # c;
            uncal ¦ a.b ¦ 2 ¦ {a: {b: 1}, a: {b: 1}} ¦ {a: {b: 2}, a: {b: 2}}
            uncal ¦ a[1].b ¦ 2 ¦ {a: {b: 1}, a: {b: 1}} ¦ {a: {b: 1}, a: {b: 2}}
            """)
    void setChangesTheEndsAloneAndOnlyOnce(String format, String path, String value, String before, String after) {
        assertThat(lines(DirectEdit.set(path, value), format, before)).isEqualTo(after);
        assertThat(lines(DirectEdit.set(path, value), format, after)).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            a.b.c ¦ a:;  k: 0; ¦ a:;  k: 0;  b:;    c: 1;
            a.b ¦ a:;k: 0; ¦ a:;  b: 1;k: 0;
            [].b ¦ - b: 0;- k: 0;- 5; ¦ - b: 1;- k: 0;  b: 1;- 5;
            _*.a.b ¦ k: {a: {k: 0}}; ¦ k: {a: {k: 0, b: 1}};
            a ¦ k: 0;---;a: 0; ¦ k: 0;a: 1;---;a: 1;
            """)
    void missingKeysAreAddedOnRequest(String path, String before, String after) {
        assertThat(lines(DirectEdit.set(path, "1", SetOptions.DEFAULT.creating()), "yaml", before))
                .isEqualTo(after);
    }

    @Test
    void anElementKeepsItsTextBesideANewAttribute() {
        assertThat(lines(DirectEdit.set("p.v.@k", "1", SetOptions.DEFAULT.creating()), "xml", "<p><v>x</v></p>"))
                .isEqualTo("<p><v k=\"1\">x</v></p>");
    }

    @Test
    void xmlTakesOneMoreElementWithTheDigitsOfTheProgram() {
        assertThat(lines(apply("extend p -> $g with {v: 1.10} in $db"), "xml", "<p><v>x</v></p>"))
                .isEqualTo("<p><v>x</v><v>1.10</v></p>");
    }

    @Test
    void aFlatFileGetsOneKeyWithDots() {
        DirectEdit edit = DirectEdit.set("a.b.c", "1", SetOptions.DEFAULT.creating());
        assertThat(lines(edit, "properties", "a=x;")).isEqualTo("a=x;a.b.c=1;");
        assertThat(lines(apply("replace a -> $g by 2 in $db"), "properties", "a=x;"))
                .isEqualTo("a=2;");
    }

    @Test
    void aMissNamesTheNearestKeyOfAnyDocument() {
        assertThat(attempt(DirectEdit.set("_*.imgae", "x"), "yaml", "a: 1;---;b: [{image: y}];")
                        .getLeft()
                        .hints())
                .containsExactly("did you mean `image`?");
    }

    @Test
    void aStringStaysOneOnRequestAndElseIsWarnedOf() {
        assertThat(lines(DirectEdit.set("a", "1.10", SetOptions.DEFAULT.asString()), "yaml", "a: x;"))
                .isEqualTo("a: \"1.10\";");
        assertThat(attempt(DirectEdit.set("a", "1.10"), "yaml", "a: x;")
                        .get()
                        .warnings()
                        .mkString())
                .contains("becomes a number");
    }

    @Test
    void anIndexIsNoVariable() {
        assertThatThrownBy(() -> attempt(DirectEdit.set("a[$i]", "1"), "yaml", "a: [x];"))
                .hasMessageContaining("cannot hold a variable");
    }

    @Test
    void aBrokenCollectionIsNoString() {
        assertThatThrownBy(() -> attempt(DirectEdit.set("a", "[1, 2"), "yaml", "a: x;"))
                .hasMessageContaining("--string");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            remove [] -> $g in $db where $g = 1 ¦ - 1 # a;- 2 # b;- 1 # c; ¦ - 2 # b;
            replace a -> $g by 3.10 in $db ¦ a: 3.1; ¦ a: 3.10;
            replace a.b -> $g by $h in $db where {h: $h} in $db ¦ a: &a {b: 1};h: {k: 1}; ¦ a: &a {b: {k: 1}};h: {k: 1};
            remove [0] -> $g in $db ¦ - 1 # a;- 1 # b; ¦ - 1 # b;
            replace [] -> $g by {$g + 1} in $db ¦ - 1 # a;- 2 # b; ¦ - 2 # a;- 3 # b;
            select {[]: $x} where {[]: $x} in $db order by $x ¦ - 0x2 # b;- 1 # a; ¦ - 1 # a;- 0x2 # b;
            select {[]: {n: $n}} where {[]: {n: $n}} in $db ¦ - n: 1 # a;  k: 2;- k: 3; ¦ - n: 1 # a;
            replace a -> {b: $g} by {c: $g} in $db ¦ a:;  b: [1,  2] # c; ¦ a:;  c: [1,  2] # c;
            extend a -> $g with {m: {l: {[]: 2}, k: 3}} in $db ¦ a: {m: {l: [1]}}; ¦ a: {m: {l: [1, 2], k: 3}};
            extend a -> $g with {l: {[]: 2}} in $db ¦ a:;  l:; ¦ a:;  l:;    - 2;
            remove a.b -> $g in $db ¦ a: {b: 1};---;k: 1; ¦ a: {};---;k: 1;
            remove _*.port -> $g in $db ¦ b: &b {port: 1, k: 2};c: {<<: *b}; ¦ b: &b {k: 2};c: {<<: *b};
            replace _*.port -> $g by 81 in $db ¦ SHARED ¦ base: &b;  port: 81 # http;one: *b;two:;  <<: *b;
            replace two.port -> $g by 81 in $db ¦ SHARED ¦ SHARED  port: 81;
            replace one.port -> $g by 81 in $db ¦ SHARED ¦ base: &b;  port: 80 # http;one:;  port: 81;two:;  <<: *b;
            """)
    void applyKeepsTheTextOfWhatStays(String program, String before, String after) {
        assertThat(lines(apply(program), "yaml", before)).isEqualTo(after);
    }

    @Test
    void noMapIsCopiedIntoOneThatItMerges() {
        String file = "c: &c {a: 1};d: {b: &b {<<: *c, k: 2}, e: *b};";
        Document result = attempt(apply("replace c.a -> $g by $d in $db where {d: $d} in $db"), "yaml", file)
                .get()
                .result();
        Document expected = Documents.read("f.yaml", "{c: {a: &d {b: &b {a: 1, k: 2}, e: *b}}, d: *d}".getBytes(UTF_8));
        assertThat(result.exactDifference(expected)).isEmpty();
    }

    @Test
    void twoScalarsAreAnError() {
        assertThatThrownBy(() -> attempt(apply("extend a -> $g with {b: 2} in $db"), "json", "{\"a\": {\"b\": 1}}"))
                .hasMessageContaining("both the value 1 and the value 2 at a.b");
    }

    @Test
    void aSelectThatFindsNothingEmptiesNoDocument() {
        assertThat(attempt(apply("select $g where {a: $g} in $db"), "yaml", "a: 1;---;b: 2;")
                        .getLeft()
                        .message())
                .contains("would empty it");
    }
}
