package dev.uncal.formats.internal.tree;

import static dev.uncal.formats.internal.tree.Trees.convert;
import static dev.uncal.formats.internal.tree.Trees.graph;
import static dev.uncal.formats.internal.tree.Trees.within;
import static dev.uncal.formats.internal.tree.Trees.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.testing.TestGraphs;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            {a: 1, b: "x", a: 2}                 | {"a": [1, 2], "b": "x"}
            {a: {1, "x", 1}}                     | {"a": [1, "x", 1]}
            {a: {1, 2}, a: {[]: null}}           | {"a": [[1, 2], [null]]}
            {"Ann": {a}, 7: true, "Bo"}          | {"Ann": {"a": {}}, "7": true, "Bo": {}}
            {a: {!: {b: 1}, !: {c: 2.5}}}        | {"a": {"b": 1, "c": 2.5}}
            {a: &x, b: &x} @ (&x := {c: 1})      | {"a": {"c": 1}, "b": {"c": 1}}
            &x @ cycle(&x := {a: &x})            | {"a": {"$ref": "#/0"}}
            """)
    void eachShapeHasItsForm(String uncal, String line) {
        assertThat(write("jsonl", Samples.read("uncal", uncal).graph())).isEqualTo(line + "\n");
    }

    @Test
    void theElementsOfTheRootAreLines() {
        assertThat(write("jsonl", graph("{[]: {a: 1}, []: {[]: 2, []: 3}}"))).isEqualTo("{\"a\": 1}\n[2, 3]\n");
        assertThat(write("jsonl", graph("{}"))).isEmpty();
    }

    @Test
    void aCycleIsWrittenNearestTheRootInJsonAndFirstInYaml() {
        Graph graph = graph("{deep: {er: &x}, `a/b c`: 1, `a/b c`: &x} @ cycle(&x := {self: &x})");
        assertThat(write("json", graph)).isEqualTo("""
                {
                  "deep": {
                    "er": {"$ref": "#/a~1b%20c/1"}
                  },
                  "a/b c": [
                    1,
                    {
                      "self": {"$ref": "#/a~1b%20c/1"}
                    }
                  ]
                }
                """);
        assertThat(write("yaml", graph)).isEqualTo("""
                deep:
                  er: &n1
                    self: *n1
                a/b c:
                  - 1
                  - *n1
                """);
    }

    @Test
    void copiesKeepTheirShapesAndSpellingsWhereTheFormatReadsThemAlike() {
        String yaml = "- a: []\n  b: {}\n- - 1.50\n  - 0x1F\n- |\n  two\n\n  lines\n";
        assertThat(convert("yaml", yaml, "yaml")).isEqualTo(yaml);
        assertThat(convert("yaml", yaml, "jsonl"))
                .isEqualTo("{\"a\": [], \"b\": {}}\n[1.50, 31]\n\"two\\n\\nlines\\n\"\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NO",
                "on",
                "y",
                "~",
                "",
                "1_000",
                "0o7",
                "0b1",
                "22:22",
                "2024-01-02",
                "1e3",
                "<<",
                "a: b",
                "- a",
                "a #b",
                "--- a"
            })
    void yamlQuotesWhatSomeReaderWouldMisread(String text) {
        assertThat(write("yaml", TestGraphs.chain(0, Label.NULL, Label.text(text))))
                .isEqualTo('"' + text + "\"\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"postgres:16", "1.2.3", "8080:80", "--verbose", "a#b", "it's", "é 日本 😀"})
    void yamlLeavesOtherTextPlain(String text) {
        assertThat(write("yaml", TestGraphs.chain(0, Label.NULL, Label.text(text))))
                .isEqualTo(text + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            {a: {[]: 1, []: {b: {[]: 1, c: 2}}}} | array elements beside the key c, at a[1].b
            {a: 1, a: {2, b: 3}}                 | the value 2 beside the key b, at a[1]
            {a: 1, "a": 2}                       | both a and "a" as keys, at the root
            {a: {1: &y}}                         | the marker &y, at a
            &x := {a}                            | the marker &x, at the root
            ()                                   | a graph without a root
            """)
    void whatNoTreeHoldsIsRefusedWithItsPath(String uncal, String what) {
        assertThatThrownBy(() -> write("yaml", graph(uncal)))
                .hasMessageContaining("YAML cannot hold " + what)
                .hasMessageContaining("DOT");
    }

    @ParameterizedTest
    @CsvSource({
        "1.50,1.50",
        "-0.0,-0.0",
        "1E+3,1E+3",
        "1e999,1e999",
        "0,0",
        "+1,1",
        "007,7",
        "1.,1.0",
        ".5,0.5",
        "1.e1,1.0e1",
        "!!float 1,1.0"
    })
    void jsonKeepsTheDigitsThatItCanWrite(String yaml, String json) {
        assertThat(convert("yaml", yaml, "json")).isEqualTo(json + "\n");
    }

    @Test
    void jsonHasNoInfinity() {
        assertThatThrownBy(() -> convert("yaml", "a: .inf", "json")).hasMessageContaining("Infinity, at a");
    }

    @Test
    void unfoldingIsCountedBeforeItIsDone() {
        assertThat(write("json", doubling(3), within(Limits.DEFAULT.withMaxEdges(14))))
                .isNotEmpty();
        assertThatThrownBy(() -> write("json", doubling(3), within(Limits.DEFAULT.withMaxEdges(13))))
                .hasMessageContaining("--max-edges");
        assertThatThrownBy(() -> write("yaml", doubling(200))).hasMessageContaining("--max-edges");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml"})
    void depthIsBoundedByTheLimitAlone(String format) {
        Graph chain = TestGraphs.chain(100_000, Label.symbol("a"), Label.of(1));
        assertThatThrownBy(() -> write(format, chain)).hasMessageContaining("--max-depth");
        assertThat(write(format, chain, within(Limits.DEFAULT.withMaxDepth(100_000)))
                        .length())
                .isLessThan(1_000_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml"})
    void deepPartsAndLongKeysReadBack(String format) {
        String key = "k".repeat(2000);
        String inner = "{" + key + ": {[]: 1, []: \"a, b\"}, b: {[]: {c}}}";
        for (int depth : new int[] {0, 49, 50, 60}) {
            Graph graph = graph("{a: {[]: ".repeat(depth) + inner + "}}".repeat(depth));
            assertThat(Bisimulation.difference(
                            graph, Samples.read(format, write(format, graph)).graph()))
                    .isEmpty();
        }
    }

    private static Graph doubling(int levels) {
        return TestGraphs.of(IntStream.range(0, 2 * levels)
                .mapToObj(edge -> edge / 2 + " [] " + (edge / 2 + 1))
                .toArray(String[]::new));
    }
}
