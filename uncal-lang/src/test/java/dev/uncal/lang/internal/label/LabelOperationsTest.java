package dev.uncal.lang.internal.label;

import static dev.uncal.lang.testing.TestGraphs.label;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.parse.Parsers;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelOperationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            9223372036854775807 + 1 9223372036854775808
            1 - 0.5 0.5
            2 * 1.0 2.0
            -7 / 2 -3
            -7 % 2 -1
            "a" ^ "b" "ab"
            """)
    void computes(String left, String sign, String right, String result) {
        assertThat(LabelFunctions.spelled(sign).get().apply(label(left), label(right)))
                .isEqualTo(label(result));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1     | / | 0   | division by zero
            1     | % | 0.0 | division by zero
            1     | + | "a" | needs numbers, but got the string "a"
            a     | ^ | "b" | needs strings, but got the symbol a
            1e308 | * | 10  | is no finite float
            """)
    void refuses(String left, String sign, String right, String problem) {
        assertThatThrownBy(() -> LabelFunctions.spelled(sign).get().apply(label(left), label(right)))
                .isInstanceOf(LabelFault.class)
                .hasMessageContaining(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1                | 1.0                | = <= >=
            0.0              | -0.0               | = <= >=
            9007199254740993 | 9007199254740992.0 | != > >=
            false            | true               | != < <=
            null             | 18                 | !=
            null             | null               | = <= >=
            a                | "a"                | != contains startsWith endsWith matches
            "ab"             | "b"                | != < <= contains endsWith
            "ab"             | "a."               | != > >= matches
            "～"             | "😀"               | != < <=
            """)
    void compares(String left, String right, String holding) {
        assertThat(List.of(Relation.values())
                        .filter(relation -> relation.holds(label(left), label(right)))
                        .mkString(" "))
                .isEqualTo(holding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            int    | "-007"     | -7
            int    | -2.9       | -2
            int    | `8080`     | 8080
            float  | "1e3"      | 1000.0
            float  | 2          | 2.0
            lower  | TITLE      | title
            upper  | "straße"   | "STRASSE"
            trim   | " a b\\n" | "a b"
            length | "a😀"      | 2
            """)
    void appliesAFunction(String name, String operand, String result) {
        assertThat(LabelFunctions.spelled(name)
                        .get()
                        .apply(Parsers.label(operand).get()))
                .isEqualTo(Parsers.label(result).get());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int    | "1.10"
            int    | true
            float  | "NaN"
            float  | "1e999"
            float  | "2f"
            lower  | 1
            length | []
            """)
    void aFunctionRefusesAnOperand(String name, String operand) {
        assertThatThrownBy(() -> LabelFunctions.spelled(name)
                        .get()
                        .apply(Parsers.label(operand).get()))
                .isInstanceOf(LabelFault.class)
                .hasMessageContaining("`" + name + "` needs");
    }

    @Test
    void aMalformedRegularExpressionIsAFault() {
        assertThatThrownBy(() -> Relation.MATCHES.holds(label("a"), label("\"(\"")))
                .isInstanceOf(LabelFault.class)
                .hasMessageContaining("is no regular expression");
    }

    @Test
    void convertsTheTextAndNotTheSpelling() {
        assertThat(Conversion.STRING.apply(Label.symbol("a b"))).isEqualTo(Label.text("a b"));
        assertThat(Conversion.SYMBOL.apply(Label.of(1.5))).isEqualTo(Label.symbol("1.5"));
    }

    @ParameterizedTest
    @CsvSource({"1, isInt", "1.0, isFloat", "true, isBool", "a, isLabel", "'\"a\"', isString", "null, ''", "[], ''"})
    void aLabelHasAtMostOneKind(String spelling, String kind) {
        assertThat(List.of(KindTest.values())
                        .filter(test -> test.holds(label(spelling)))
                        .mkString())
                .isEqualTo(kind);
    }
}
