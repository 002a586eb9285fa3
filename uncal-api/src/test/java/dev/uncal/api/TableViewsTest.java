package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.UncalException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A CSV view of a JSON source, edited as text. Single quotes stand for double ones in the JSON. */
class TableViewsTest {
    private static final String ALL = "select $db";
    private static final String STAFF = "(* uncal: on-delete $u *) select {[]: {name: $n, role: $r, city: $c}}"
            + " where {[]: $u} in $db, {name: $n, role: $r, city: $c} in $u";
    private static final String ANN = "{'name': 'Ann', 'role': 'dev', 'city': 'Rome', 'pin': 1}";
    private static final String BOB = "{'name': 'Bob', 'role': 'qa', 'city': 'Oslo', 'pin': 2}";
    private static final String CY = "{'name': 'Cy', 'role': 'ops', 'city': 'Bern', 'pin': 3}";
    private static final String PEOPLE = list(ANN, BOB, CY);
    private static final PutOptions IGNORING = PutOptions.DEFAULT.withRespelled("ignore");

    @Test
    void writesAColumnForEachPath() {
        assertThat(table("[{'a': 1.50, 'm': {'x.y': '-v', '@id': true}}, {'b': '', 'a': null, 'm': {}, '@c': 'p;q'}]"))
                .isEqualTo("a,m.`x.y`,m.@id,b,'@c\n1.50,'-v,true,,\nnull,,,\"\",\"p;q\"\n");
        assertThat(table("[]")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'rows': []}                  | the root has the key rows
            [{'a': 1}, 2]                 | the value 2 in place of a record, at [1]
            [{'a': 1}, {'b': {'c': [1]}}] | an array in a cell, at [1].b.c
            """)
    void saysWhereAViewIsNoTable(String source, String message) {
        assertThatThrownBy(() -> table(source))
                .isInstanceOf(UncalException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            '120'      | 121        | '121'
            '1.1'      | 1.10       | '1.10'
            '80:80'    | 8080:80    | '8080:80'
            '1.2.3'    | 1.3.2      | '1.3.2'
            '2024-01-02' | 2024-02-01 | '2024-02-01'
            'true'     | FALSE      | 'false'
            'a'        | null       | 'null'
            'a'        | ""         | ''
            'a'        | '=b        | '=b'
            '=a'       | =a         | '=a'
            'é'        | e\u0301    | 'é'
            1.5        | 4          | 4
            3.1        | 3.10       | 3.10
            3.10       | 3.1        | 3.10
            2          | 2.00       | 2
            2          | "2,5"      | 2.5
            2          | "1,234.5"  | 1234.5
            12000      | "12,000"   | 12000
            -5         | (5)        | -5
            1234567891 | 1234567890 | 1234567890
            1          | '500m      | '500m'
            true       | FALSCH     | false
            null       | 5          | 5
            ''         |            | ''
            {}         |            | {}
            """)
    void aCellHasTheTypeOfItsBaseCell(String old, String typed, String expected) {
        assertThat(put(ALL, "[{'k': 'x', 'v': " + old + "}]", "k,v\nx," + (typed == null ? "" : typed) + "\n"))
                .isEqualTo("[{'k': 'x', 'v': " + expected + "}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            '007'              | 7                | lost its zeros
            '1.10'             | 1-Oct            | became a date
            'MARCH1'           | 1-Mar            | became a date
            '2024-01-15'       | 1/15/2024        | became a date
            '2024-01-15'       | 45306            | became a date
            1.5                | 01.05.26         | became a date
            '1e3'              | 1.00E+03         | was read as a number
            1                  | "1,000"          | was read as a number
            4111111111111111   | 4.11111E+15      | lost digits
            '4111111111111111' | 4111111111111110 | lost digits
            0.3333333333333333 | 0.333333333      | lost digits
            'Łódź'             | ?ód?             | another encoding
            'é'                | Ã©               | another encoding
            'a - b'            | a – b            | quotes or dashes
            '-x'               | #NAME?           | run as a formula
            """)
    void refusesARespelledCellUnlessToldToIgnoreIt(String old, String saved, String cause) {
        String source = "[{'k': 'x', 'v': " + old + "}]";
        String edited = "k,v\ny," + saved + "\n";
        assertThat(put(ALL, source, edited)).contains("v.csv:2:3", cause, "--respelled");
        assertThat(put(ALL, source, edited, IGNORING)).isEqualTo(source.replace("'x'", "'y'"));
    }

    @Test
    void acceptsARespelledCellAsAString() {
        assertThat(put(ALL, "[{'v': '007'}]", "v\n7\n", PutOptions.DEFAULT.withRespelled("accept")))
                .isEqualTo("[{'v': '7'}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            2            | many     | is no number
            true         | maybe    | neither true nor false
            2            | "1,234"  | may be 1.234 or 1234
            '2024-01-02' | 03/04/24 | year-month-day
            """)
    void asksAboutACellThatFitsNoType(String old, String typed, String message) {
        assertThat(put(ALL, "[{'k': 'x', 'v': " + old + "}]", "k,v\nx," + typed + "\n", IGNORING))
                .contains("v.csv:2:3", message);
    }

    @Test
    void aNewCellHasTheTypeOfItsColumnOrElseOfItsText() {
        assertThat(put(ALL, "[{'zip': '120', 'n': 1}]", "zip,n,m.x,m.y,m.z\n120,1,,,\n130,2,3.10,TRUE,007\n"))
                .isEqualTo("[{'zip': '120', 'n': 1}, {'zip': '130', 'n': 2, 'm': {'x': 3.10, 'y': true, 'z': '007'}}]");
        assertThat(put(ALL, "[]", "a\n1\n")).isEqualTo("[{'a': 1}]");
    }

    @Test
    void aRenamedColumnKeepsItsTypes() {
        assertThat(put(ALL, "[{'k': 'x', 'zip': '120'}]", "k,code\nx,120\n")).isEqualTo("[{'k': 'x', 'code': '120'}]");
    }

    @Test
    void aClearedCellIsAnAbsentMember() {
        String source = "[{'k': 'x', 'm': {'a': 1}, 'v': 1}, {'k': 'y', 'v': 2}]";
        assertThat(put(ALL, source, "k,m.a,v\nx,,1\ny,,\n")).isEqualTo("[{'k': 'x', 'v': 1}, {'k': 'y'}]");
        assertThat(put(ALL, source, "\"k\",\"m.a\",\"v\"\n\"x\",\"1\",\"\"\n\"y\",\"\",\"2\"\n"))
                .isEqualTo("[{'k': 'x', 'm': {'a': 1}}, {'k': 'y', 'v': 2}]");
    }

    @Test
    void aRecordThatShowsAsAnEmptyRowStays() {
        assertThat(put(ALL, "[{'a': 1}, {}, {'a': ''}, {'a': 2}]", "a\n1\n3\n"))
                .isEqualTo("[{'a': 1}, {}, {'a': ''}, {'a': 3}]");
    }

    @Test
    void anEmptyRowCanBeFilled() {
        assertThat(put(
                        "select {[]: {a: $a}} where {[]: $r} in $db, optional {a: $a} in $r",
                        "[{'a': 1}, {'pin': 7}, {'a': 2}]",
                        "a\n1\n5\n2\n"))
                .isEqualTo("[{'a': 1}, {'pin': 7, 'a': 5}, {'a': 2}]");
    }

    @Test
    void membersTakeThePlaceOfANull() {
        String source = "[{'k': 'x', 'm': null}, {'k': 'y', 'm': {'a': 1}}]";
        assertThat(put(ALL, source, "k,m,m.a\nx,null,2\ny,,1\n")).isEqualTo(source.replace("null", "{'a': 2}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFsep=;\r\nname;mass\r\nbolt;2,5\r\nnut;2\r\n;\r\n",
                "Parts, as of May\n\nNAME,Mass\nbolt,2.5\n\nnut,2.0",
                "Parts,,\n\"mass\",\"name\",\n\"2\",\"nut\",\n\"2.5\",\"bolt\",\n",
                "name, mass\rbolt, 2.5\rnut, 2\r",
                "name\tmass\nbolt\t2.5\nnut\t2\nTotal\t4.5\n"
            })
    void whatSpreadsheetsDoOnSavingIsNoEdit(String saved) {
        String source = "[{'name': 'bolt', 'mass': 1.5}, {'name': 'nut', 'mass': 2}]";
        assertThat(put(ALL, source, saved)).isEqualTo(source.replace("1.5", "2.5"));
    }

    @Test
    void oneColumnHasNoSeparatorToGoBy() {
        assertThat(put(ALL, "[{'run': 'a;b'}, {'run': 'c;d'}]", "run\na;b\nc;e\n"))
                .isEqualTo("[{'run': 'a;b'}, {'run': 'c;e'}]");
        assertThat(put(ALL, "[{'mass': 1.5}]", "mass\n2,5\n")).isEqualTo("[{'mass': 2.5}]");
    }

    @Test
    void aRowThatIsRenamedAndSortedKeepsItsHiddenData() {
        assertThat(put(STAFF, PEOPLE, "name,role,city\nCy,ops,Bern\nZed,dev,Rome\nBob,qa,Oslo\n"))
                .isEqualTo(PEOPLE.replace("Ann", "Zed"));
    }

    @Test
    void asksAboutARowThatMayBeRenamedOrNew() {
        String edited = "name,role,city\nBob,qa,Oslo\nCy,ops,Bern\nZed,dev,Rome\n";
        assertThat(put(STAFF, PEOPLE, edited))
                .contains("cannot tell whether \"Zed\" is \"Ann\"", "its row may have moved");
        assertThat(put(STAFF, PEOPLE, edited, PutOptions.DEFAULT.withOnReplace("same")))
                .isEqualTo(PEOPLE.replace("Ann", "Zed"));
        assertThat(put(STAFF, PEOPLE, edited, PutOptions.DEFAULT.withOnReplace("new")))
                .contains("Zed")
                .doesNotContain("'pin': 1");
    }

    @Test
    void aNewRowOfASortedTableComesLast() {
        assertThat(put(STAFF, PEOPLE, "name,role,city\nDi,hr,Graz\nCy,ops,Bern\nBob,qa,Oslo\n"))
                .isEqualTo(list(BOB, CY, "{'name': 'Di', 'role': 'hr', 'city': 'Graz'}"));
    }

    @Test
    void rowsWithRespelledKeysAreStillFoundWhenSorted() {
        String source = "[{'id': '007', 'n': 1}, {'id': '010', 'n': 1}, {'id': '002', 'n': 1}]";
        assertThat(put(ALL, source, "id,n\n2,1\n7,5\n10,1\n", IGNORING))
                .isEqualTo(source.replace("'007', 'n': 1", "'007', 'n': 5"));
    }

    @Test
    void aSecondPutStartsFromWhatTheSpreadsheetSaved(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("s.json"), "[{\"k\": \"007\", \"n\": 1}]");
        Path table = folder.resolve("v.csv");
        Transformation all = Transformation.compile(ALL);
        all.get(Documents.read(source)).write(table);
        Files.writeString(table, "k;n\r\n7;2\r\n");
        all.get(Documents.read(source))
                .put(Documents.read(table), IGNORING)
                .get()
                .writeInPlace();
        Files.writeString(table, "k;n\r\n7;3\r\n");
        all.get(Documents.read(source)).put(Documents.read(table)).get().writeInPlace();
        assertThat(source).hasContent("[{\"k\": \"007\", \"n\": 3}]");
    }

    /** LibreOffice 7.4 opened the view of {@code values.json} and saved it. Then the first row's 0 was changed to 999. */
    @ParameterizedTest
    @CsvSource({"english,12", "english-special-numbers,19", "german,9", "german-special-numbers,14"})
    void aViewThatLibreOfficeSavedChangesOneValueOrIsRefused(String sample, int respelled) throws IOException {
        String program = "select {[]: {name: $a, v: $v, n: $n}} where {[]: {name: $a, v: $v, n: $n}} in $db";
        String source = resource("values.json");
        String saved = resource(sample + ".csv");
        assertThat(putExactly(program, source, saved, PutOptions.DEFAULT))
                .contains("respelled " + respelled + " cells");
        assertThat(putExactly(program, source, saved, IGNORING)).isEqualTo(source.replace("\"n\": 0,", "\"n\": 999,"));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = TableViewsTest.class.getResourceAsStream("/spreadsheets/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String list(String... records) {
        return "[" + String.join(", ", records) + "]";
    }

    private static String table(String source) {
        View view = Transformation.compile(ALL).get(read("s.json", source.replace('\'', '"')));
        return new String(view.bytes(WriteOptions.DEFAULT.withFormat("csv")), StandardCharsets.UTF_8);
    }

    private static String put(String program, String source, String edited) {
        return put(program, source, edited, PutOptions.DEFAULT);
    }

    private static String put(String program, String source, String edited, PutOptions options) {
        String result = putExactly(program, source.replace('\'', '"'), edited, options);
        return result.startsWith("[") ? result.replace('"', '\'') : result;
    }

    /** The new source, or the refusal. */
    private static String putExactly(String program, String source, String edited, PutOptions options) {
        View view = Transformation.compile(program).get(read("s.json", source));
        Document base = Documents.read("base.csv", view.bytes(WriteOptions.DEFAULT.withFormat("csv")));
        return view.put(read("v.csv", edited), options.withBase(base))
                .fold(Refusal::toString, update -> update.document().text());
    }

    private static Document read(String name, String text) {
        return Documents.read(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
