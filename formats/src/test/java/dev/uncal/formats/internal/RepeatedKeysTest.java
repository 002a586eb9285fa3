package dev.uncal.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.json.Script;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatedKeysTest {
    private static final String TEXT = "{\"a\": [1], \"b\": 2, \"a\": 3}\n";

    private static Script script(String format) {
        return new Script(Samples.read(format, TEXT));
    }

    private static Script yaml(String text) {
        return new Script(Samples.read("yaml", text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml"})
    void theLastCountsAndTheOthersAreNamed(String format) {
        StoredGraph read = Samples.read(format, "{\n\"a\": {\"a\": 1},\n\"\\u0061\": 2}");
        assertThat(Bisimulation.equivalent(
                        read.graph(), Samples.read("json", "{\"a\": 2}").graph()))
                .isTrue();
        assertThat(read.repeatedKeys()
                        .map(key -> key.earlier().line() + "-" + key.last().line()))
                .containsExactly("2-3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml"})
    void allStayInTheText(String format) {
        assertThat(script(format).set("a", Label.of(4)).text()).isEqualTo(TEXT.replace("3", "4"));
        assertThat(script(format).delete("b").text()).isEqualTo("{\"a\": [1], \"a\": 3}\n");
        assertThat(script(format).addAfter("b", "{\"c\": 5}").text()).isEqualTo(TEXT.replace("2,", "2, \"c\": 5,"));
        assertThat(script(format).delete("a").add("", "{\"a\": 6}").text()).isEqualTo(TEXT.replace("3", "6"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml"})
    void noEarlierOneComesBack(String format) {
        assertThat(script(format).delete("a").text()).isEqualTo("{\"b\": 2}\n");
        assertThat(script(format).rename("a", "c").text()).isEqualTo(TEXT.replace('a', 'c'));
        assertThat(script(format).delete("a").rename("b", "a").text()).isEqualTo("{\"a\": 2}\n");
    }

    @Test
    void anAnchorInAnOverriddenMemberStillServes() {
        String text = "a: &x 1\na: 2\nb: *x\n";
        assertThat(yaml(text).set("b", Label.of(3)).text()).isEqualTo("a: &x 3\na: 2\nb: *x\n");
        assertThat(yaml(text).delete("a").text()).isEqualTo("b: &x 1\n");
    }

    @Test
    void severalMergeKeysStayAndAreFollowed() {
        String text = "a: &a {x: 1, x: 2}\nb: &b {y: 3}\nc:\n  <<: *a\n  k: 0\n  <<: *b\n";
        assertThat(yaml(text).set("b.y", Label.of(4)).text()).isEqualTo(text.replace('3', '4'));
        assertThat(yaml(text).set("c.x", Label.of(5)).text()).isEqualTo(text + "  x: 5\n");
        assertThat(yaml(text).delete("c.k").text()).isEqualTo(text.replace("  k: 0\n", ""));
        assertThat(yaml(text).delete("c.y").objection()).contains("inherits the key y");
    }
}
