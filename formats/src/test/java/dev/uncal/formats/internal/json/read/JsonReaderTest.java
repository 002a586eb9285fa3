package dev.uncal.formats.internal.json.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.Samples;
import dev.uncal.formats.internal.json.JsonFormat;
import dev.uncal.formats.internal.json.Script;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.compare.Correspondence;
import io.vavr.collection.List;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReaderTest {
    private static void assertReads(String format, String text, String uncal) {
        assertThat(Correspondence.holds(
                        Samples.read(format, text).graph(),
                        Samples.read("uncal", uncal).graph()))
                .isTrue();
    }

    @Test
    void readsEveryKindOfValue() {
        assertReads(
                "json",
                "{\"k\": [\"\\u00e9\", 1, 1.5, true, null, {}], \"1\": 123456789012345678901234567890}",
                "{k: {[]: {\"é\"}, []: {1}, []: {1.5}, []: {true}, []: {null}, []: {}}, `1`: {123456789012345678901234567890}}");
        assertReads("json", " 7 ", "{7}");
        assertReads("json", "// a\n[/* ] */ 1/**/, // \"\n2,]// z", "{[]: {1}, []: {2}}");
    }

    @Test
    void readsLinesAsAnArray() {
        assertReads("jsonl", "{\"a\": 1}\r\n\r\n2\n[]", "{[]: {a: {1}}, []: {2}, []: {}}");
        assertThat(Samples.read("ndjson", "").isArray(0)).isTrue();
        assertThatThrownBy(() -> Samples.read("jsonl", "1\n{} {}")).hasMessageContainingAll(":2:4", "end of the line");
    }

    @Test
    void keepsSpellingsAndShapes() {
        StoredGraph document = Samples.read("json", "[1.50, 1E3, -0, 7, [], {}]");
        assertThat(List.range(0, document.graph().edgeCount())
                        .flatMap(edge -> document.textOf(edge).spelling().map(TypedText.Spelling::text)))
                .containsExactly("1.50", "1E3", "-0", "7");
        assertThat(document.isArray(new Script(document).node("4"))).isTrue();
        assertThat(document.isArray(new Script(document).node("5"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
    void placesAndPatchesInEveryEncoding(String charset, boolean marked) {
        String text = (marked ? "\uFEFF" : "") + "{\"é😀\": \"€\",\r\n\t\"b\": 1}";
        StoredGraph document =
                new JsonFormat().read("in.json", text.getBytes(Charset.forName(charset)), ReadSettings.DEFAULT);
        assertThat(document.placeOf(1).get()).hasToString("in.json:2:2");
        assertThat(document.patch(new Script(document).set("b", Label.text("ü")).edits())
                        .bytes())
                .isEqualTo(text.replace("1", "\"ü\"").getBytes(Charset.forName(charset)));
    }

    @Test
    void readsOddButValidTexts() {
        assertReads("json", "1// c", "{1}");
        assertReads("json", "{\"\\ud83d\\ude00\": 1}", "{`😀`: {1}}");
        assertThat(Samples.read("json", "\"\\ud800\"").graph().label(0)).isEqualTo(Label.text("\ud800"));
        assertThat(Samples.read("json", "{\"\": 1}").graph().label(0)).isEqualTo(Label.symbol(""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``               | 1:1  | expected a value, but the file ends
            {"a": 1 "b": 2}  | 1:9  | expected ',' or '}', but found "b"
            {"a" 1}          | 1:6  | expected ':' after the key
            {"a": }          | 1:7  | expected a value, but found '}'
            {a: 1}           | 1:2  | expected a key in double quotes
            {'a': 1}         | 1:2  | plain double quotes
            [1, 2}           | 1:6  | this '[' is still open
            [[1]             | 1:5  | the file ends
            [1,, 2]          | 1:4  | expected a value, but found ','
            [,]              | 1:2  | expected a value
            [01]             | 1:2  | '01' is not a JSON number
            [1.2.3]          | 1:2  | '1.2.3' is not a JSON number
            [12abc]          | 1:2  | '12abc' is not a JSON number
            [1-2]            | 1:2  | '1-2' is not a JSON number
            {"a": NaN}       | 1:7  | the only bare words
            [True]           | 1:2  | the only bare words
            {"a": "C:\\dir"} | 1:10 | no such escape
            ["a              | 1:2  | not closed on its line
            ["a\tb"]         | 1:4  | U+0009
            {"\\ud800": 1}   | 1:2  | half of a surrogate pair
            [1 /* c          | 1:4  | never closed
            [1] # c          | 1:5  | a comment starts with //
            {} {}            | 1:4  | --from jsonl
            {}}              | 1:3  | expected the end of the file
            """)
    void saysWhatIsWrongAndWhere(String text, String place, String message) {
        assertThatThrownBy(() -> Samples.read("json", text))
                .isInstanceOf(UncalException.class)
                .hasMessageContainingAll("in.json:" + place + ":", message);
    }

    @Test
    void depthIsALimitAndNeverTheStack() {
        String deep = "[".repeat(20_000) + "]".repeat(20_000);
        assertThatThrownBy(() -> Samples.read("json", deep)).hasMessageContainingAll("1:1001", "--max-depth");
        StoredGraph document =
                Samples.read("json", deep, ReadSettings.DEFAULT.withLimits(Limits.DEFAULT.withMaxDepth(20_000)));
        assertThat(new Script(document).add(19_999, Edit.Insert.LAST, "[1]").text())
                .isEqualTo(deep.replace("[]", "[1]"));
        assertThatThrownBy(new Script(document).add(19_999, Edit.Insert.LAST, "[[]]")::text)
                .hasMessageContaining("--max-depth");
    }
}
