package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An edit to a JSON view gives the text that the same edit to the source gives. Quotes are single here. */
class TypedJsonTest {
    private static final String ALL = "select $db";
    private static final String SETTINGS = """
            // top
            {
              // about a
              'a': 1.50, // behind a
              /**
               * about b
               */
              'b': { // opens
                'caf\\u00e9': 'a\\/b',
                'n': [
                  7,
                  8 /* eight */
                ]
                // closing
              }, // shut
              'c': {},
              'z': null
            } // last
            // end
            """;

    static String[][] edits() {
        return new String[][] {
            {"1.50", "1.5"},
            {"1.50", "1234567890123456.78"},
            {"7,", "-0,"},
            {"a\\/b", "a/b"},
            {"a\\/b", "\\u0041"},
            {"caf\\u00e9", "th\\u00E9"},
            {"// top\n", ""},
            {"// top", "// top\n/* more */"},
            {"  // about a\n", ""},
            {"// about a", "// first\n  // about a"},
            {"// about a", "///* a */"},
            {" // behind a", ""},
            {"// behind a", "/* block */ // and line"},
            {"* about b", "* about b\n   * and more"},
            {" // opens", ""},
            {"'n': [", "'n': [ // numbers"},
            {"7,", "7, // seven"},
            {"/* eight */", "// 8"},
            {"// closing", "// closing\n    // twice"},
            {"    // closing\n", ""},
            {"// shut", "// closed"},
            {"'c': {},", "'c': {}, // none"},
            {"'c': {},", "'c': {\n    // new\n    'k': [\n      2.0E3 // big\n    ]\n  },"},
            {"'c': {},", "// d\n  'd': 0.0005, // small\n  'c': {},"},
            {"null", "null\n  // no more"},
            {" // last", ""},
            {"// end\n", ""},
            {"// end", "// end\n// of it"},
            {"  // about a\n  'a': 1.50, // behind a\n", ""},
        };
    }

    @ParameterizedTest
    @MethodSource("edits")
    void aViewTakesAnEditAsItsSourceWould(String old, String typed) {
        for (String lineEnd : new String[] {"\n", "\r\n"}) {
            Update update = put(ALL, "s.json", SETTINGS.replace("\n", lineEnd), "v.json", old, typed);
            assertThat(update.document().text())
                    .isEqualTo(q(SETTINGS.replace(old, typed)).replace("\n", lineEnd));
            assertThat(update.warnings()).isEmpty();
        }
    }

    @Test
    void commentsShowOnlyWhereReadersTakeThem() {
        assertThat(shown(read("s.json", SETTINGS), WriteOptions.DEFAULT)).isEqualTo(q(SETTINGS));
        assertThat(shown(read("s.json", "[1.50] // c"), WriteOptions.DEFAULT.bare()))
                .isEqualTo("[\n  1.50\n]\n");
        assertThat(shown(read("s.yaml", "- 1.50 # c"), WriteOptions.DEFAULT.withFormat("json")))
                .isEqualTo("[\n  1.50\n]\n");
    }

    @Test
    void plainJsonGetsNoComment() {
        Update update = put(ALL, "s.json", "{'u': 'http://a'}", "v.json", "a'", "b' // why");
        assertThat(update.document().text()).isEqualTo(q("{'u': 'http://b'}"));
        assertThat(update.warnings().map(Diagnostic::message))
                .singleElement()
                .asString()
                .contains("comment");
        assertThat(put(ALL, "s.jsonc", "{\n\t'u': 1\n}", "v.json", "1", "1 // why")
                        .document()
                        .text())
                .isEqualTo(q("{\n\t'u': 1 // why\n}"));
    }

    @Test
    void aCommentInsideALineIsABlockThatItCannotLeave() {
        assertThat(put(ALL, "s.jsonc", "[1, 2]", "v.yaml", "- 1", "- 1 # a */ 3, /* b")
                        .document()
                        .text())
                .isEqualTo("[1 /* a * / 3, /* b */, 2]");
        assertThat(put(ALL, "s.jsonc", "[\n  1\n]", "v.yaml", "- 1", "- 1 #/* a */ , 2")
                        .document()
                        .text())
                .isEqualTo("[\n  1 ///* a */ , 2\n]");
    }

    @Test
    void aSpellingFromYamlStaysWhereJsonReadsItAlike() {
        assertThat(put(ALL, "s.json", "[1]", "v.yaml", "- 1", "- 1\n- 3.10\n- 0x1F\n- +1.0\n- '\\u00e9'")
                        .document()
                        .text())
                .isEqualTo(q("[1, 3.10, 31, 1.0, '\\u00e9']"));
    }

    @Test
    void theTopAndTheEndOfJsonLinesOutliveTheirNeighbours() {
        String lines = "// top\n1\n// two\n2 // behind\n3\n// end\n";
        assertThat(shown(read("s.jsonl", lines), WriteOptions.DEFAULT.withFormat("jsonl")))
                .isEqualTo(lines);
        for (String[] edit : new String[][] {{"1\n", "0\n1\n"}, {"\n3", ""}, {"behind", "after"}, {"top", "first"}}) {
            assertThat(put(ALL, "s.jsonl", lines, "v.jsonl", edit[0], edit[1])
                            .document()
                            .text())
                    .isEqualTo(lines.replace(edit[0], edit[1]));
        }
        assertThat(put(ALL, "s.jsonl", "// top\n1\n2\n", "v.jsonl", "1\n", "")
                        .document()
                        .text())
                .isEqualTo("// top\n2\n");
    }

    @Test
    void aProjectedValueBringsTheCommentOnItsLine() {
        String query = "select {[]: $v} where {a: $v} in $db";
        assertThat(put(query, "s.json", SETTINGS, "v.json", "1.50 // behind a", "2.50 // dearer")
                        .document()
                        .text())
                .isEqualTo(q(SETTINGS.replace("1.50, // behind a", "2.50, // dearer")));
    }

    private static Update put(String query, String name, String source, String viewName, String old, String typed) {
        View view = Transformation.compile(query).get(read(name, source));
        String format = viewName.substring(viewName.indexOf('.') + 1);
        String base = new String(view.bytes(WriteOptions.DEFAULT.withFormat(format)), UTF_8);
        assertThat(base).contains(q(old));
        return view.put(
                        read(viewName, base.replace(q(old), q(typed))),
                        PutOptions.DEFAULT.withBase(read("base." + format, base)))
                .getOrElseThrow(refusal -> new AssertionError(refusal.toString()));
    }

    private static String shown(Document source, WriteOptions options) {
        return new String(Transformation.compile(ALL).get(source).bytes(options), UTF_8);
    }

    private static Document read(String name, String text) {
        return Documents.read(name, q(text).getBytes(UTF_8));
    }

    private static String q(String text) {
        return text.replace('\'', '"');
    }
}
