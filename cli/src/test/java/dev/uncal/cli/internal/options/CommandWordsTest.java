package dev.uncal.cli.internal.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.cli.internal.view.GetCommand;
import io.vavr.collection.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandWordsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-q -o a=b in",
                "in --quiet --output a=b",
                "--output=a=b in -q",
                "-qo a=b in",
                "-qoa=b in",
                "-qo=a=b in -q"
            })
    void anOptionHasManySpellings(String line) {
        CommandWords words = read(line);

        assertThat(words.has(Flag.QUIET)).isTrue();
        assertThat(words.values(Flag.OUTPUT)).containsExactly("a=b");
        assertThat(words.operands()).containsExactly("in");
    }

    @ParameterizedTest
    @CsvSource({"- -1 @a, - -1 @a", "a -- -q --, a -q --", "-o - a, a", "-e -1 a, a", "--output= a, a"})
    void theOtherWordsAreOperands(String line, String operands) {
        assertThat(read(line).operands().mkString(" ")).isEqualTo(operands);
    }

    @ParameterizedTest
    @CsvSource({
        "a -o, --output needs a value",
        "-o --quiet, --output needs a value",
        "-o -qe, --output needs a value",
        "-o -- a, --output needs a value",
        "--quiet=yes, --quiet takes no value",
        "--outptu=a, there is no option --outptu",
        "-x, there is no option -x",
        "-qx, there is no option -qx"
    })
    void aMistakeIsNamed(String line, String message) {
        assertThatThrownBy(() -> read(line)).hasMessageContaining(message);
    }

    private static CommandWords read(String line) {
        return new CommandWords(new GetCommand().syntax(), List.of(line.split(" ", -1)));
    }
}
