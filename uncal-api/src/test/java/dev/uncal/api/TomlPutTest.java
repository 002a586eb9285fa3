package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a semicolon stands for a line end. */
class TomlPutTest {
    private static final Transformation WHOLE = Transformation.compile("select $db");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a = 'x'  # c;                  | {"a": "y"}                           | a = 'y'  # c;
            a = 'x';                       | {"a": "it's"}                        | a = "it's";
            a = ''';x;''';                 | {"a": "y\\n"}                        | a = ''';y;''';
            a = 2024-01-01;                | {"a": "2025-02-03"}                  | a = 2025-02-03;
            a = 2024-01-01;                | {"a": "soon"}                        | a = "soon";
            a = "x";                       | {"a": "2025-02-03"}                  | a = "2025-02-03";
            a = 1.1;b = 0o755;c = 1_000;   | {"a": 1.10, "b": 493, "c": 1000}     | a = 1.10;b = 0o755;c = 1_000;
            a=1                            | {"a": 1, "b c": 2}                   | a=1;"b c"=2
            a   = 1;bcd = 2;               | {"a": 1, "bcd": 2, "e": 3}           | a   = 1;bcd = 2;e   = 3;
            a.b = 1;c = 2;                 | {"a": {"b": 1, "d": 3}, "c": 2}      | a.b = 1;a.d = 3;c = 2;
            a = {b = 1};                   | {"a": {"b": 1, "d": {"e": 3}}}       | a = {b = 1, d = {e = 3}};
            a = {b.c = 1, b.d = 2};        | {"a": {"b": {"d": 2}}}               | a = {b.d = 2};
            [a];  b = 1;  # c = 2;;[d];    | {"a": {"b": 1, "e": 3}, "d": {}}     | [a];  b = 1;  e = 3;  # c = 2;;[d];
            `# top;;[a];`                  | {"a": {}, "b": 1}                    | # top;;b = 1;;[a];
            [a.b];c = 1;                   | {"a": {"b": {"c": 1}, "d": 2}}       | [a];d = 2;;[a.b];c = 1;
            [a.b];;[z];                    | {"a": {"b": {}, "c": {"d": 1}}, "z": {}} | [a.b];;[a.c];d = 1;;[z];
            [d];a = "1";                   | {"d": {"a": "1", "b": {"v": "2"}}}   | [d];a = "1";b = { v = "2" };
            a = 1;                         | {"a": 1, "b": [{"c": 1}, {"c": 2}]}  | a = 1;;[[b]];c = 1;;[[b]];c = 2;
            [[a]];n = 1;[a.s];[z];         | {"a": [{"n": 1, "s": {}}, {"n": 2}], "z": {}} | [[a]];n = 1;[a.s];[[a]];n = 2;[z];
            x = 1;;[[a]];n = 1;            | {"x": 1, "a": []}                    | x = 1;a = [];
            a.b = 1;c = 2;                 | {"a": {}, "c": 2}                    | a = {};c = 2;
            [a.b];c = 1;                   | {"a": {}}                            | [a];
            x = 1;;# a;[a] # a;b = 1;# b;;[z];;[a.c];d = 1;;# end; | {"x": 1, "z": {}} | x = 1;;[z];;# end;
            `# top;a = 1;b = 2;`           | {"b": 2}                             | # top;b = 2;
            [a];n = 1;[z];[[a.b]];m = 2;   | {"k": {"n": 1, "b": [{"m": 2}]}, "z": {}} | [k];n = 1;[z];[[k.b]];m = 2;
            x = 0;;# one;[[a]];n = 0x1;;# two;[[a]];n = 2; | {"x": 0, "a": [{"n": 2}, {"n": 1}]} | x = 0;;# two;[[a]];n = 2;;# one;[[a]];n = 0x1;
            a = [;  'x', # ex;  'y',;];    | {"a": ["y", "x", "z"]}               | a = [;  'y',;  'x', # ex;  'z',;];
            """)
    void anEditInJsonChangesWhatItMust(String source, String view, String expected) {
        assertThat(put(source, "view.json", view).get().document().text()).isEqualTo(lines(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a = 1000;b = "x";              | a = 1_000;b = '''x''';
            a = 1;                         | a = 1;b.c = 0o755 # mode;d = { e = 2024-03-01 };
            [d];a = "1";                   | [d];a = "1";;# why;[d.b];v = "2";
            [d];a = { v = "1" };           | [d];z = 1;;[d.a];v = "1";
            a = [1, 2];                    | a = [;    1, # one;    2,;];
            [a];b = 1;# old;;[c];          | [a];b = 1;# new;# more;;[c];
            """)
    void whatIsTypedInTomlIsWritten(String source, String view) {
        Update update = put(source, "view.toml", view).get();
        assertThat(update.document().text()).isEqualTo(lines(view));
        assertThat(update.warnings()).isEmpty();
    }

    @Test
    void aNewTableOfATomlViewGoesIntoJsonWithoutAWarning() {
        Update update = WHOLE.get(read("s.json", "{\"a\": 1}"))
                .put(read("v.toml", "a = 1;[b];c = [1.10]"))
                .get();
        assertThat(update.document().text()).isEqualTo("{\"a\": 1, \"b\": {\"c\": [1.10]}}");
        assertThat(update.warnings()).isEmpty();
    }

    @Test
    void nullIsRefusedWithTheCause() {
        assertThat(put("a = 1;", "view.json", "{\"a\": null}").getLeft().toString())
                .contains("TOML has no null");
        assertThatThrownBy(() -> WHOLE.get(read("s.json", "{\"a\": {\"b\": [1, null]}}"))
                        .bytes(WriteOptions.DEFAULT.withFormat("toml")))
                .hasMessageContaining("TOML has no null, at a.b[1]");
    }

    @Test
    void aViewThatIsNoTableIsJsonUnlessTomlIsAskedFor() {
        View view = Transformation.compile("select $v where {a: $v} in $db").get(read("s.toml", "a = 'x'"));
        assertThat(view.bytes(WriteOptions.DEFAULT)).asString(UTF_8).isEqualTo("\"x\"\n");
        assertThatThrownBy(() -> view.bytes(WriteOptions.DEFAULT.withFormat("toml")))
                .hasMessageContaining("a TOML file is a table");
    }

    private static Either<Refusal, Update> put(String source, String viewName, String view) {
        View shown = WHOLE.get(read("source.toml", source));
        Document edited = read(viewName, view);
        Document base = Documents.read(viewName, shown.bytes(WriteOptions.DEFAULT.withFormat(edited.format())));
        return shown.put(edited, PutOptions.DEFAULT.withBase(base));
    }

    private static Document read(String name, String text) {
        return Documents.read(name, lines(text).getBytes(UTF_8));
    }

    private static String lines(String text) {
        return text.replace(';', '\n');
    }
}
