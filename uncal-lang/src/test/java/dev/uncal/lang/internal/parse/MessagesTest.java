package dev.uncal.lang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.syntax.Shapes;
import dev.uncal.lang.internal.typing.MarkerInference;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Pins the exact messages. A baseline holds cases, each a line of equals signs, a program, a line of dashes and the
 * message. After a deliberate change, run with {@code -Dbaselines.update} and read the diff.
 */
class MessagesTest {
    private static final Path BASELINES = Path.of("src/test/resources/baselines");
    private static final String CASE = "========\n";
    private static final String MESSAGE = "\n--------\n";

    @ParameterizedTest
    @ValueSource(strings = {"syntax-errors.txt", "type-errors.txt", "query-syntax-errors.txt"})
    void messagesMatchTheirBaseline(String name) throws IOException {
        Path baseline = BASELINES.resolve(name);
        String actual = List.of(Files.readString(baseline).split(CASE))
                .tail()
                .map(entry -> entry.substring(0, entry.indexOf(MESSAGE)))
                .map(program -> CASE + program + MESSAGE + messageFor(name, program))
                .mkString();
        if (Boolean.getBoolean("baselines.update")) {
            Files.writeString(baseline, actual);
        }
        assertThat(actual).isEqualTo(Files.readString(baseline));
    }

    private static String messageFor(String baseline, String program) {
        UncalException error = baseline.startsWith("query")
                ? catchThrowableOfType(UncalException.class, () -> Shapes.parseQuery(program))
                : catchThrowableOfType(UncalException.class, () -> MarkerInference.check(Shapes.parse(program)));
        assertThat(error).as(program).isNotNull();
        assertThat(error.kind()).isEqualTo(UncalException.Kind.BAD_INPUT);
        return error.diagnostic().render(false);
    }
}
