package dev.uncal.casestudies.typed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.api.Document;
import dev.uncal.api.Documents;
import dev.uncal.api.PutOptions;
import dev.uncal.api.Refusal;
import dev.uncal.api.Transformation;
import dev.uncal.api.View;
import dev.uncal.api.WriteOptions;
import io.vavr.collection.List;
import io.vavr.control.Try;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The law of {@link TypingLawTest} for the formats that do not nest. */
class FlatTypingLawTest {
    private static final int CASES = Integer.getInteger("typed.cases", 400);
    private static final Transformation WHOLE = Transformation.compile("select $db");
    private static final List<String> WORDS = List.of("plain", "1.10", "007", "true", "", "a,b", "two words", "x=y");
    private static final List<String> PROPERTIES =
            WORDS.appendAll(List.of("\\u00e9t\\u00E9", "one,\\\n    two", "a\\:b", "\\ lead", "{0} # no comment"));
    private static final List<String> ENV =
            WORDS.appendAll(List.of("'plain'", "\"plain\"", "\"a\\nb\"", "'$x'", "${HOME}/bin", "\"one\ntwo\""));

    private record FlatItem(List<String> above, String key, String value, String behind) {
        String write(String lead, String separator) {
            return above.map(note -> "# " + note + "\n").mkString()
                    + lead
                    + key
                    + separator
                    + value
                    + (behind.isEmpty() ? "" : " # " + behind)
                    + "\n";
        }
    }

    private boolean isEnv;
    private Random random;
    private int serial;

    @ParameterizedTest
    @ValueSource(strings = {"properties", "env"})
    void aPutGivesWhatEditingTheSourceWouldHave(String extension) {
        isEnv = extension.equals("env");
        for (int seed = 0; seed < CASES; seed++) {
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            AuthorHabits habits = AuthorHabits.of(random);
            String lead = pick(List.of("", "  ", isEnv ? "export " : "\t"));
            String separator = isEnv ? "=" : pick(List.of("=", " = ", ": ", " "));
            List<FlatItem> items = List.fill(1 + random.nextInt(4), this::item)
                    .prepend(new FlatItem(List.empty(), "first", "shows the separator", ""));
            List<FlatItem> edited = edit(items);
            String source = habits.saved(write(items, lead, separator));
            View view = WHOLE.get(read(extension, source));
            String base = new String(view.bytes(WriteOptions.DEFAULT), UTF_8).replace("\r\n", "\n");
            assertThat(base).isEqualTo(write(items, "", "="));
            String typed = write(edited, "", "=");
            String written = Try.of(() -> view.put(
                                    read(extension, typed), PutOptions.DEFAULT.withBase(read(extension, base)))
                            .fold(Refusal::toString, update -> update.document().text()))
                    .getOrElseGet(Throwable::toString);
            assertThat(written)
                    .as("case %d:%n%s%n--- edited view%n%s", seed, source, typed)
                    .isEqualTo(habits.saved(write(edited, lead, separator)));
        }
    }

    private static String write(List<FlatItem> items, String lead, String separator) {
        return "# header\n\n" + items.map(item -> item.write(lead, separator)).mkString() + "# end\n";
    }

    private static Document read(String extension, String text) {
        return Documents.read("file." + extension, text.getBytes(UTF_8));
    }

    private FlatItem item() {
        return new FlatItem(List.fill(random.nextInt(3), this::note), key(), word(), behind());
    }

    private List<FlatItem> edit(List<FlatItem> items) {
        int index = 1 + random.nextInt(items.size() - 1);
        FlatItem old = items.get(index);
        List<String> above = old.above.take(random.nextInt(3)).appendAll(List.fill(random.nextInt(2), this::note));
        return switch (random.nextInt(7)) {
            case 0 -> items.removeAt(index);
            case 1 -> items.insert(random.nextInt(items.size() + 1), item());
            case 2 -> items.update(index, new FlatItem(old.above, key(), old.value, old.behind));
            case 3 -> items.update(index, new FlatItem(above, old.key, old.value, old.behind));
            case 4 -> items.update(index, new FlatItem(old.above, old.key, old.value, behind()));
            default -> items.update(index, new FlatItem(old.above, old.key, word(), old.behind));
        };
    }

    private String key() {
        return pick(isEnv ? List.of("KEY_", "key") : List.of("a.b", "a\\ b", "\\u00e9")) + serial++;
    }

    private String word() {
        return pick(isEnv ? ENV : PROPERTIES);
    }

    private String behind() {
        return isEnv && random.nextBoolean() ? note() : "";
    }

    private String note() {
        return "note " + serial++;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
