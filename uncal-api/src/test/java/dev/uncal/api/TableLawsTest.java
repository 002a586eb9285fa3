package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random tables with random edits. The expected text is made here, by editing the source's own rows. */
class TableLawsTest {
    private static final int CASES = 250;
    private static final List<String> WORDS =
            List.of("red", "a,b", "x;y", "say \"hi\"", "=1+1", "-v", "'+q", "two\nlines", "Écrou", "120");
    private static final List<String> NUMBERS = List.of("0", "-5", "17", "2.50", "3.10", "0.25", "1e3");
    private static final Transformation SHOWN = Transformation.compile(
            "(* uncal: on-delete $r *)"
                    + " select {[]: {name: $n, word: $w, size: $s}} where {[]: $r} in $db, {name: $n, word: $w} in $r, optional {size: $s} in $r");

    /** An empty size or PIN is absent. The view hides the PIN. */
    private record Part(String name, String word, String size, String pin) {}

    /** How a file is written. */
    private record Habits(String separator, String lineEnd, boolean quotesWords) {
        static Habits of(Random random) {
            return new Habits(
                    pick(random, List.of(",", ";", "\t")), pick(random, List.of("\n", "\r\n")), random.nextBoolean());
        }

        String line(List<String> fields) {
            return String.join(separator, fields) + lineEnd;
        }

        String word(String text) {
            boolean isPlain = !quotesWords && !text.contains(separator) && !text.contains("\n") && !text.contains("\"");
            return isPlain ? text : '"' + text.replace("\"", "\"\"") + '"';
        }
    }

    @Test
    void whatIsTypedInAViewIsWrittenInACsvSource() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Habits habits = new Habits(pick(random, List.of(",", ";")), pick(random, List.of("\n", "\r\n")), true);
            List<Part> parts = parts(random);
            List<Part> edited = edit(parts, random, true);
            String view = saved(edited, List.of(0, 1, 2), new Habits(",", "\n", false));
            assertThat(put(csv(parts, habits), view))
                    .as("case %d:%n%s", seed, view)
                    .isEqualTo(csv(edited, habits));
        }
    }

    @Test
    void sortingAndSavingChangeNothingAboutAPut() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            List<Part> parts = parts(random);
            List<Part> edited = edit(parts, random, false);
            List<Part> sorted = new ArrayList<>(edited);
            List<Integer> columns = new ArrayList<>(List.of(0, 1, 2));
            Collections.shuffle(sorted, random);
            Collections.shuffle(columns, random);
            String view = pick(random, List.of("", "\uFEFF", "Parts\n\n")) + saved(sorted, columns, Habits.of(random));
            Habits habits = new Habits(",", "\n", true);
            assertThat(put(csv(parts, habits), view))
                    .as("case %d:%n%s", seed, view)
                    .isEqualTo(csv(edited, habits));
        }
    }

    /** The first word needs no quotes, so that the file shows its habit. */
    private static List<Part> parts(Random random) {
        return IntStream.range(0, 2 + random.nextInt(6))
                .mapToObj(index -> new Part(
                        "part " + index,
                        index == 0 ? WORDS.get(0) : pick(random, WORDS),
                        index > 0 && random.nextInt(4) == 0 ? "" : pick(random, NUMBERS),
                        "9" + index))
                .toList();
    }

    /** Changes some cells, and deletes or adds a row. */
    private static List<Part> edit(List<Part> parts, Random random, boolean mayAdd) {
        List<Part> edited = new ArrayList<>(parts);
        edited.replaceAll(part -> new Part(
                part.name(),
                random.nextInt(4) == 0 ? pick(random, WORDS) : part.word(),
                random.nextInt(4) > 0 ? part.size() : random.nextInt(3) == 0 ? "" : pick(random, NUMBERS),
                part.pin()));
        if (random.nextBoolean()) {
            edited.remove(random.nextInt(edited.size()));
        } else if (mayAdd) {
            edited.add(
                    random.nextInt(edited.size() + 1), new Part("new", pick(random, WORDS), pick(random, NUMBERS), ""));
        }
        return edited;
    }

    private static String csv(List<Part> parts, Habits habits) {
        return habits.line(List.of("name", "word", "size", "pin"))
                + parts.stream()
                        .map(part ->
                                habits.line(List.of(part.name(), habits.word(part.word()), part.size(), part.pin())))
                        .collect(Collectors.joining());
    }

    private static String saved(List<Part> parts, List<Integer> columns, Habits habits) {
        Stream<List<String>> rows = parts.stream()
                .map(part -> List.of(
                        part.name(),
                        habits.word(part.word().replaceFirst("^'*[-=+]", "'$0")),
                        habits.separator().equals(";") ? part.size().replace('.', ',') : part.size()));
        return Stream.concat(Stream.of(List.of("name", "word", "size")), rows)
                .map(row -> habits.line(columns.stream().map(row::get).toList()))
                .collect(Collectors.joining());
    }

    private static String put(String source, String edited) {
        View view = SHOWN.get(Documents.read("s.csv", source.getBytes(StandardCharsets.UTF_8)));
        Document base = Documents.read("base.csv", view.bytes(WriteOptions.DEFAULT));
        return view.put(
                        Documents.read("v.csv", edited.getBytes(StandardCharsets.UTF_8)),
                        PutOptions.DEFAULT.withBase(base))
                .fold(Refusal::toString, update -> update.document().text());
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
