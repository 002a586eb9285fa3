package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.UncalException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CSV and TSV as sources. In the tables of cases, a slash stands for a line end. */
class TableSourcesTest {
    private static final Transformation ALL = Transformation.compile("select $db");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a,b,c,d/1.50,"2",007,true       | [{"a":1.50,"b":"2","c":"007","d":"true"}]
            a,b,c/,"",'=x//1                | [{"b":"","c":"'=x"},{"a":1}]
            a;b/1,5;12e4567                 | [{"a":"1,5","b":"12e4567"}]
            m.x,m.`y.z`,No./1,2,3           | [{"m":{"x":1,"y.z":2},"No.":3}]
            p,p.net/1,2                     | [{"p":1,"p.net":2}]
            name,tags/a,x;y;z/b,p;q;r       | [{"name":"a","tags":"x;y;z"},{"name":"b","tags":"p;q;r"}]
            Report,2024//a;b/1,5;2          | [{"a":"1,5","b":2}]
            sep=;/a,b;c/1;2                 | [{"a,b":1,"c":2}]
            ,a/0,x                          | [{"":0,"a":"x"}]
            a,b                             | []
            """)
    void readsAnArrayOfRecords(String table, String json) {
        byte[] view = ALL.get(read("s.csv", table)).bytes(WriteOptions.DEFAULT.withFormat("json"));
        assertThat(new String(view, StandardCharsets.UTF_8).replaceAll("\\s", ""))
                .isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a,b/1,"x      | s.csv:2:3: this quote is never closed
            a,b/1,"x"y    | s.csv:2:3: this cell goes on after its closing quote
            a,b/1,2/3,4,5 | s.csv:3:5: this cell is in a column that has no name
            a,b,a/1,2,3   | s.csv:1:5: the header has the column a twice
            """)
    void locatesAFault(String table, String message) {
        assertThatThrownBy(() -> read("s.csv", table))
                .isInstanceOf(UncalException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a;b/"x";1/y;2  | [{a: p, b: 1}, {a: "q;", b: "2"}]   | a;b/"p";1/"q;";"2"
            a,b/x,1/y,2/   | [{a: y, b: 2}, {a: x, b: 1}]        | a,b/y,2/x,1/
            a,b/x,1/y,2    | [{a: x, b: 1, m: {c: true}}, {a: y, b: 2}] | a,b,m.c/x,1,true/y,2,
            a,b/x,1/y,2    | [{a: x, c: 1}, {a: y, c: 2}]        | a,c/x,1/y,2
            a,b/"x",1      | [{a: x, b: 1}, {b: 3.10, a: z}]     | a,b/"x",1/"z",3.10
            a,m.b/x,1/     | [{a: x, m: {}}]                     | a,m.b/x,/
            a,b/x,1//y,2/  | [{a: y, b: 2}]                      | a,b//y,2/
            """)
    void aPutKeepsTheSeparatorTheQuotesAndTheLineEnds(String table, String edited, String expected) {
        assertThat(put(table, edited)).isEqualTo(expected.replace("/", "\r\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{a: 1, b: [1]}] | an array in a cell
            [{a: null}]    | only strings and numbers
            [{a: 1}, 2]    | a row that is no record
            [{a: 1}, {}]   | a record with nothing in it
            """)
    void refusesWhatNoTableHolds(String edited, String reason) {
        assertThat(put("a/1", edited)).contains(reason);
    }

    private static String put(String table, String edited) {
        return ALL.get(read("s.csv", table))
                .put(read("v.yaml", edited))
                .fold(Refusal::toString, update -> update.document().text());
    }

    private static Document read(String name, String text) {
        return Documents.read(name, text.replace("/", "\r\n").getBytes(StandardCharsets.UTF_8));
    }
}
