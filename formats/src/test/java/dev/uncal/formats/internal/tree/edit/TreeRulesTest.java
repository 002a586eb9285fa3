package dev.uncal.formats.internal.tree.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.formats.internal.json.Script;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule holds in every tree format, in that format's words. */
class TreeRulesTest {
    private static final String TEXT = "{\"a\": 1, \"b\": {\"c\": [2]}, \"e\": {}}";

    @ParameterizedTest
    @CsvSource({
        "json, JSON cannot hold an array element beside a key",
        "yaml, YAML cannot hold an element beside the key c"
    })
    void aNodeHasOneShape(String format, String message) {
        assertThat(script(format).link("b", Label.ELEMENT, "e").objection()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"json | two values in one place: 1 and 5", "yaml | two values in one place, and 5 would be one"})
    void aPlaceHasOneValue(String format, String message) {
        assertThat(script(format).link("a", Label.of(5), "e").objection()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml"})
    void nothingStandsBelowAValue(String format) {
        assertThat(script(format).link("e", Label.of(5), "b").objection()).contains("anything below the value 5");

        Script script = script(format);
        int leaf = script.node("a") + 1;
        script.with(new Edit.Insert(leaf, Label.symbol("k"), script.node("e"), Edit.Insert.LAST));
        assertThat(script.objection()).contains("anything below the value 1");
    }

    @ParameterizedTest
    @CsvSource({"json, this object would have the key \"a\" twice", "yaml, this map would have the key a twice"})
    void aKeyStandsOnceButMayChangePlaces(String format, String message) {
        assertThat(script(format).rename("b", "a").objection()).contains(message);
        assertThat(script(format).rename("b", "a").rename("a", "b").text()).startsWith("{\"b\": 1, \"a\": {");
    }

    @Test
    void onlyAFormatWithAliasesHoldsACycle() {
        assertThat(script("json").link("e", Label.symbol("me"), "e").objection())
                .contains("a part of itself");
        assertThat(script("yaml").link("e", Label.symbol("me"), "e").text()).contains("&shared1", "*shared1");
    }

    @Test
    void aLabelThatIsDeletedAgainNeedsNoSpelling() {

        StoredGraph document = Samples.read("json", "{\"a\": 1}");
        assertThat(Samples.patched(document, new Edit.Rename(0, Label.EPSILON), new Edit.Delete(0)))
                .isEqualTo("{}");
    }

    private static Script script(String format) {
        return new Script(Samples.read(format, TEXT));
    }
}
