package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random histories of edits on both sides, against a merge that knows each person by a number that no file has. */
class SyncLawsTest {
    private static final int ROUNDS = 6;
    private static final String LIST = "(* uncal: on-delete $p *) select {[]: {name: $n, seat: $s, team: $t}}"
            + " where {[]: $p} in $db, {name: $n, seat: $s, team: $t} in $p";
    private static final String MAP = "(* uncal: on-delete $p *) select {[]: {name: $n, team: $t, seat: $s}}"
            + " where {$n: $p} in $db, {seat: $s, team: $t} in $p";
    private static final Pattern RECORD = Pattern.compile("(?:\"(\\w+)\":\\s*)?\\{([^{}]+)}");
    private static final Pattern FIELD = Pattern.compile("\"(\\w+)\":\\s*\"?(\\w+)");

    /** {@code secret} is what only this side has, or null. */
    private record Person(int number, String name, String seat, String team, String secret) {
        List<String> shown() {
            return List.of(name, seat, team);
        }

        Person withSecret(String other) {
            return new Person(number, name, seat, team, other);
        }
    }

    @TempDir
    Path folder;

    private Random random;
    private int counter;
    private boolean isKeyed;
    private List<Transformation> programs;
    private List<List<Person>> sides;
    private Map<Integer, Person> agreed = Map.of();
    private boolean hasConflict;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("sync.seeds", 10));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyHistoryKeepsTheLaws(int seed) throws IOException {
        random = new Random(seed * 7919L);
        isKeyed = seed % 2 == 0;
        programs = List.of(
                Transformation.compile((isKeyed ? "(* uncal: key name *)" : "") + LIST), Transformation.compile(MAP));
        List<Person> everyone = Stream.generate(this::newPerson).limit(6).toList();
        sides = List.of(someOf(everyone), someOf(everyone));
        for (int round = 0; round < ROUNDS; round++) {
            sides.forEach(this::edit);
            syncAndCheck();
        }
    }

    private List<Person> someOf(List<Person> everyone) {
        return everyone.stream()
                .filter(person -> random.nextInt(5) > 0)
                .map(person -> person.withSecret("s" + ++counter))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Person newPerson() {
        int number = ++counter;
        return new Person(number, "p" + number, "d" + random.nextInt(9), "t" + random.nextInt(3), "s" + ++counter);
    }

    /** Without a key, a deletion beside an insertion may be a renaming, so a side then makes one kind at a time. */
    private void edit(List<Person> side) {
        int kind = random.nextInt(4);
        for (int i = random.nextInt(3); i > 0 && !side.isEmpty(); i--) {
            int at = random.nextInt(side.size());
            Person old = side.get(at);
            String seat = random.nextBoolean() ? "d" + random.nextInt(9) : old.seat;
            String team = seat.equals(old.seat) ? "t" + random.nextInt(3) : old.team;
            side.set(at, new Person(old.number, old.name, seat, team, "s" + ++counter));
        }
        if (kind == 0 && !isKeyed && !agreed.isEmpty() && !side.isEmpty()) {
            int at = random.nextInt(side.size());
            Person old = agreed.get(side.get(at).number);
            side.set(at, new Person(old.number, "r" + ++counter, old.seat, old.team, side.get(at).secret));
            return;
        }
        if ((kind == 1 || (kind == 0 && isKeyed)) && !side.isEmpty()) {
            side.remove(random.nextInt(side.size()));
        }
        for (int i = kind == 2 || (kind == 0 && isKeyed) ? random.nextInt(3) : 0; i > 0; i--) {
            side.add(random.nextInt(side.size() + 1), newPerson());
        }
        if (random.nextInt(3) == 0) {
            Collections.shuffle(side, random);
        }
    }

    private void syncAndCheck() throws IOException {
        int preferred = random.nextInt(2);
        Map<Integer, Person> merged = mergedByNumber(preferred);
        for (String copy : List.of("straight", "swapped")) {
            Files.createDirectories(folder.resolve(copy));
            Files.writeString(file(copy, 0), text(0));
            Files.writeString(file(copy, 1), text(1));
            Map<String, String> before = files(copy);
            Either<SyncRefusal, SyncUpdate> plain = sync(copy, -1).merge();
            assertThat(plain.isLeft()).as("%s of %s", plain, before).isEqualTo(hasConflict);
            plain.peekLeft(refusal -> assertThat(refusal.conflicts()).isNotEmpty());
            Either<SyncRefusal, SyncUpdate> settled = sync(copy, preferred).merge();
            assertThat(settled.isRight()).as("%s of %s", settled, before).isTrue();
            assertThat(files(copy)).isEqualTo(before);
            checkAtomic(copy, settled.get());
            settled.get().write();
            for (int side = 0; side < 2; side++) {
                checkSide(Files.readString(file(copy, side)), side, merged, before);
            }
            Map<String, String> after = files(copy);
            Sync second = sync(copy, -1);
            assertThat(second.isConsistent()).isTrue();
            second.merge().get().write();
            assertThat(files(copy)).as("a second sync").isEqualTo(after);
        }
        for (int side = 0; side < 2; side++) {
            assertThat(file("swapped", side)).hasSameBinaryContentAs(file("straight", side));
            List<Person> now = parse(Files.readString(file("straight", side)), merged);
            sides.get(side).clear();
            sides.get(side).addAll(now);
        }
        agreed = merged;
    }

    /** A save between the merge and the write stops all of it. */
    private void checkAtomic(String copy, SyncUpdate update) throws IOException {
        for (Path saved : update.changes().paths()) {
            String old = Files.readString(saved);
            Files.writeString(saved, old + "\n");
            Map<String, String> before = files(copy);
            assertThatThrownBy(update::write).isInstanceOf(UncalException.class);
            assertThat(files(copy)).isEqualTo(before);
            Files.writeString(saved, old);
        }
    }

    private void checkSide(String text, int side, Map<Integer, Person> merged, Map<String, String> before) {
        Map<Integer, Person> own = byNumber(sides.get(side));
        List<Person> expected = merged.values().stream()
                .map(person -> person.withSecret(own.containsKey(person.number) ? own.get(person.number).secret : null))
                .toList();
        List<Person> found = parse(text, merged);
        assertThat(found).as("correct and preserving, of %s", before).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(found.stream().map(Person::number).filter(own::containsKey))
                .as("its own order")
                .containsExactlyElementsOf(sides.get(side).stream()
                        .map(Person::number)
                        .filter(merged::containsKey)
                        .toList());
        if (byNumber(expected).equals(own)) {
            assertThat(text).as("hippocratic").isEqualTo(text(side));
        }
    }

    private Map<Integer, Person> mergedByNumber(int preferred) {
        hasConflict = false;
        Map<Integer, Person> wins = byNumber(sides.get(preferred));
        Map<Integer, Person> yields = byNumber(sides.get(1 - preferred));
        TreeSet<Integer> numbers = new TreeSet<>(wins.keySet());
        numbers.addAll(yields.keySet());
        return byNumber(numbers.stream()
                .map(number -> merged(agreed.get(number), wins.get(number), yields.get(number)))
                .filter(Objects::nonNull)
                .toList());
    }

    private Person merged(Person old, Person wins, Person yields) {
        if (wins == null || yields == null) {
            Person only = wins == null ? yields : wins;
            boolean isEdited = old != null && !old.shown().equals(only.shown());
            hasConflict |= isEdited;
            return old == null ? only : isEdited ? wins : null;
        }
        if (old != null
                && !wins.name.equals(yields.name)
                && !old.shown().equals(wins.shown())
                && !old.shown().equals(yields.shown())) {
            hasConflict = true;
            return wins;
        }
        List<String> values = new ArrayList<>();
        for (int field = 0; field < 3; field++) {
            String was = old == null ? null : old.shown().get(field);
            String mine = wins.shown().get(field);
            String theirs = yields.shown().get(field);
            hasConflict |= !mine.equals(theirs) && !mine.equals(was) && !theirs.equals(was);
            values.add(mine.equals(was) ? theirs : mine);
        }
        return new Person(wins.number, values.get(0), values.get(1), values.get(2), null);
    }

    private static Map<Integer, Person> byNumber(List<Person> people) {
        return people.stream().collect(Collectors.toMap(Person::number, person -> person));
    }

    private Sync sync(String copy, int preferred) {
        int left = copy.equals("swapped") ? 1 : 0;
        SyncOptions options = preferred < 0
                ? SyncOptions.DEFAULT
                : preferred == left ? SyncOptions.DEFAULT.preferringLeft() : SyncOptions.DEFAULT.preferringRight();
        return Sync.of(view(copy, left), view(copy, 1 - left), options);
    }

    private View view(String copy, int side) {
        return programs.get(side).get(Documents.read(file(copy, side)));
    }

    private Path file(String copy, int side) {
        return folder.resolve(copy).resolve(side == 0 ? "list.json" : "map.json");
    }

    private Map<String, String> files(String copy) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> all = Files.list(folder.resolve(copy))) {
            for (Path file : all.toList()) {
                texts.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return texts;
    }

    private String text(int side) {
        return sides.get(side).stream()
                .map(person -> (side == 0 ? "{\"name\": \"" + person.name + "\", " : "\"" + person.name + "\": {")
                        + "\"seat\": \"" + person.seat + "\", \"team\": \"" + person.team + "\""
                        + (person.secret == null ? "}" : ", \"secret\": \"" + person.secret + "\"}"))
                .collect(Collectors.joining(",\n ", side == 0 ? "[" : "{", side == 0 ? "]\n" : "}\n"));
    }

    private static List<Person> parse(String text, Map<Integer, Person> known) {
        Map<String, Integer> numbers = known.values().stream().collect(Collectors.toMap(Person::name, Person::number));
        return RECORD.matcher(text)
                .results()
                .map(record -> {
                    Map<String, String> fields = new HashMap<>();
                    FIELD.matcher(record.group(2))
                            .results()
                            .forEach(field -> fields.put(field.group(1), field.group(2)));
                    String name = fields.getOrDefault("name", record.group(1));
                    return new Person(
                            numbers.getOrDefault(name, -1),
                            name,
                            fields.get("seat"),
                            fields.get("team"),
                            fields.get("secret"));
                })
                .toList();
    }
}
