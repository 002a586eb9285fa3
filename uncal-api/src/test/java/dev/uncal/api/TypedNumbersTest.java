package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A number keeps its digits from any format's view to any format's source. */
class TypedNumbersTest {
    private static final List<List<String>> SOURCES = List.of(
            List.of("s.json", "{\"a\": 1.50}"),
            List.of("s.yaml", "a: 1.50\n"),
            List.of("s.uncal", "{a: {1.50}}"),
            List.of("s.dot", "digraph { r [label=\"{&}\"]; r -> x [label=a]; x -> y [label=\"1.50\"] }"));

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml", "uncal", "dot", "plain-dot"})
    void digitsAreShownAndPutBack(String format) {
        for (List<String> source : SOURCES) {
            for (String typed : List.of("1.500", "1.5", "2.10", "0.0005", "-1234567890123456.78")) {
                assertThat(put(source.get(0), source.get(1), format, "1.50", typed))
                        .isEqualTo(source.get(1).replace("1.50", typed));
            }
        }
    }

    @Test
    void leadingZerosStay() {
        assertThat(put("s.yaml", "mode: 0755\n", "dot", "0755", "0644")).isEqualTo("mode: 0644\n");
        assertThat(put("s.uncal", "{mode: 0755}", "uncal", "0755", "0644")).isEqualTo("{mode: 0644}");
    }

    @Test
    void aNewPartKeepsItsDigits() {
        String typed = "1\nb:\n  c: 2.50\n  d: -1.0e+3";
        assertThat(put("s.uncal", "{a: 1}", "yaml", "1", typed)).isEqualTo("{a: 1, b: {c: 2.50, d: -1.0e+3}}");
        assertThat(put("s.dot", SOURCES.get(3).get(1), "yaml", "1.50", typed)).contains("\"2.50\"", "\"-1.0e+3\"");
    }

    private static String put(String name, String source, String format, String old, String typed) {
        View view = Transformation.compile("select $db").get(read(name, source));
        String base = new String(view.bytes(WriteOptions.DEFAULT.withFormat(format)), UTF_8);
        assertThat(base).contains(old);
        String file = "v." + format.replace("plain-", "");
        return view.put(read(file, base.replace(old, typed)), PutOptions.DEFAULT.withBase(read(file, base)))
                .fold(Refusal::toString, update -> update.document().text());
    }

    private static Document read(String name, String text) {
        return Documents.read(name, text.getBytes(UTF_8));
    }
}
