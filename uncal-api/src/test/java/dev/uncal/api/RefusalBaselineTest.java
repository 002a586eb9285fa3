package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Pins the exact words of a put. A baseline holds cases, each a line of equals signs, some {@code key: value} lines, a
 * line of dashes and the message. {@code later} is the source at the time of the put, and {@code other} a file that the
 * program reads. After a deliberate change, run with {@code -Dbaselines.update} and read the diff.
 */
class RefusalBaselineTest {
    private static final Path BASELINES = Path.of("src/test/resources/baselines");
    private static final String CASE = "========\n";
    private static final String MESSAGE = "\n--------\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"refusals.txt, true", "reports.txt, false"})
    void messagesMatchTheirBaseline(String name, boolean refused) throws IOException {
        Path baseline = BASELINES.resolve(name);
        StringBuilder actual = new StringBuilder();
        for (String entry : List.of(Files.readString(baseline).split(CASE)).tail()) {
            String setup = entry.substring(0, entry.indexOf(MESSAGE));
            Either<Refusal, Update> outcome = put(fieldsOf(setup));
            String message = wordsOf(outcome).replace(folder + File.separator, "");
            assertThat(outcome.isLeft()).as("refused:%n%s%n%s", setup, message).isEqualTo(refused);
            actual.append(CASE).append(setup).append(MESSAGE).append(message);
        }
        if (Boolean.getBoolean("baselines.update")) {
            Files.writeString(baseline, actual);
        }
        assertThat(actual.toString()).isEqualTo(Files.readString(baseline));
    }

    private static Map<String, String> fieldsOf(String setup) {
        return List.ofAll(setup.lines()).map(line -> line.split(": ", 2)).toMap(field -> field[0], field -> field[1]);
    }

    private static String wordsOf(Either<Refusal, Update> outcome) {
        return outcome.fold(
                refusal -> refusal.diagnostic().render(false),
                update -> update.report().map(line -> line.render(false)).mkString());
    }

    private Either<Refusal, Update> put(Map<String, String> fields) throws IOException {
        write("other.uncal", fields.getOrElse("other", "{}"));
        String text = fields.apply("program");
        Transformation program =
                Transformation.compile(write(text.startsWith("select") ? "query.unql" : "program.uncal", text));
        String source = fields.apply("source");
        program.get(Documents.read(write("source.uncal", source))).write(folder.resolve("view.uncal"));

        View today = program.get(Documents.read(write("source.uncal", fields.getOrElse("later", source))));
        return today.put(Documents.read(write("view.uncal", fields.apply("edited"))), optionsOf(fields));
    }

    private static PutOptions optionsOf(Map<String, String> fields) {
        PutOptions options = switch (fields.getOrElse("law", "default")) {
            case "default" -> PutOptions.DEFAULT;
            case "strict" -> PutOptions.DEFAULT.withStrictLaw();
            case "allow-side-effects" -> PutOptions.DEFAULT.withSideEffects();
            default -> throw new IllegalArgumentException("no such law: " + fields);
        };
        return fields.get("choose").fold(() -> options, way -> options.withChoice(Integer.parseInt(way)));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text + "\n");
    }
}
