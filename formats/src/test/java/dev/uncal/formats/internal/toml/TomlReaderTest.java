package dev.uncal.formats.internal.toml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.diagnostic.UncalException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a semicolon stands for a line end. */
class TomlReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a = [1_000, 0xff, 0o17, 0b11, +1, -2e2]     | {"a":[1000,255,15,3,1,-200.0]}
            a = [2024-02-29, 2024-02-29 07:32:00Z]      | {"a":["2024-02-29","2024-02-2907:32:00Z"]}
            a = 'x\\y'                                  | {"a":"x\\\\y"}
            a = \""";x\\;  y\"\"\"\"                    | {"a":"xy\\""}
            a = "\\u00e9\\x41"                          | {"a":"éA"}
            a.b = 1;c = 2;a."d.e" = 3                   | {"a":{"b":1,"d.e":3},"c":2}
            [a.b];[a];c = {d.e = true}                  | {"a":{"b":{},"c":{"d":{"e":true}}}}
            [[a]];[a.b];[c];[[a]];[[a.b]]               | {"a":[{"b":{}},{"b":[{}]}],"c":{}}
            a = {; b = 1, # one;}                       | {"a":{"b":1}}
            """)
    void readsAsTheJson(String toml, String json) {
        String written = Samples.write(
                "json", Samples.read("toml", toml.replace(';', '\n')).graph());
        assertThat(written.replaceAll("\\s", "")).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a = 1;a = 2        | 2:1: a is defined already
            [a];[a]            | 2:2: a is defined already
            a.b = 1;[a]        | 2:2: a is defined already
            a = {};a.b = 1     | 2:1: a is defined already
            a = [];[[a]]       | 2:3: a is defined already
            [a.b];[a];b.c = 1  | 3:1: b is defined already
            a = 1.2.3          | 1:5: 1.2.3 is no TOML value
            a = 007            | 1:5: 007 is no TOML value
            a = 2023-02-29     | 1:5: 2023-02-29 is no TOML value
            a = null           | TOML has no null
            a = "x;            | 1:5: this string is not closed
            a = "C:\\dir"      | 1:8: unknown escape
            a = "\\ud800"      | 1:6: this escape is no Unicode character
            a = 1 b = 2        | 1:7: expected the end of the line
            a = [1 2]          | 1:8: expected a comma or ]
            {"a": 1}           | 1:1: this looks like JSON
            """)
    void saysWhereAMistakeIs(String toml, String message) {
        assertThatThrownBy(() -> Samples.read("toml", toml.replace(';', '\n')))
                .isInstanceOf(UncalException.class)
                .hasMessageContaining(message);
    }

    @Test
    void limitsTheDepthOfBracketsAndOfKeys() {
        for (String deep : new String[] {"a = " + "[".repeat(50_000), "a.".repeat(50_000) + "a = 1"}) {
            assertThatThrownBy(() -> Samples.read("toml", deep))
                    .isInstanceOf(UncalException.class)
                    .hasMessageContaining("limit");
        }
    }
}
