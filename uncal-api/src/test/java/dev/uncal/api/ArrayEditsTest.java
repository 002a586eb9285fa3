package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Order, duplicates and brackets, which a graph's value does not have. Single quotes stand for JSON's double ones. */
class ArrayEditsTest {
    private static final String COPY = "select $db";
    private static final String NAMES =
            "(* uncal: on-delete $u *) select {[]: {n: $n}} where {[]: $u} in $db, {n: $n} in $u";
    private static final String BARE = "(* uncal: on-delete $u *) select {[]: $n} where {[]: $u} in $db, {n: $n} in $u";
    private static final String KEYED = "(* uncal: on-delete $u *) select {n: $n} where {[]: $u} in $db, {n: $n} in $u";
    private static final String TWO =
            "(select {[]: $x} where {a.[]: $x} in $db) U (select {[]: $x} where {b.[]: $x} in $db)";
    private static final String DEEP = "select {[]: $e} where {_*.env.[]: $e} in $db";
    private static final String BY_NAME = "select {$n: $i} where {[]: $u} in $db, {n: {$n}, id: $i} in $u";
    private static final String USERS = "[{'n': 'a', 'id': 1}, {'n': 'b', 'id': 2}, {'n': 'c', 'id': 3}]";

    static Stream<Arguments> edits() {
        return Stream.of(
                Arguments.of(COPY, "[1, 2, 3]", "[3, 2, 1]", "[3, 2, 1]"),
                Arguments.of(COPY, "[1, 2, 1]", "[2, 1]", "[2, 1]"),
                Arguments.of(COPY, "[1, 1]", "[1, 1, 1]", "[1, 1, 1]"),
                Arguments.of(COPY, "[[1, 2], [2, 1]]", "[[2, 1]]", "[[2, 1]]"),
                Arguments.of(COPY, "[1, 2, 3]", "[3, 9, 1, 8]", "[3, 9, 1, 8]"),
                Arguments.of(COPY, "{'a': [], 'b': {}}", "{'a': {}, 'b': []}", "{'a': {}, 'b': []}"),
                Arguments.of(COPY, "{'a': [1], 'b': 2}", "{'a': {}, 'b': []}", "{'a': {}, 'b': []}"),
                Arguments.of(COPY, "{'a': [1]}", "{'a': [], 'b': [[], {}]}", "{'a': [], 'b': [[], {}]}"),
                Arguments.of(COPY, "{'a': [1]}", "{'a': {'k': 1}}", "{'a': {'k': 1}}"),
                Arguments.of(COPY, "{'a': 1}", "{'a': {'k': {}}}", "{'a': {'k': {}}}"),
                Arguments.of(COPY, "{'a': 1}", "{'a': [1, 2]}", "{'a': [1, 2]}"),
                Arguments.of(COPY, "[]", "{}", "{}"),
                Arguments.of(NAMES, USERS, "[{'n': 'b'}, {'n': 'c'}]", "[{'n': 'b', 'id': 2}, {'n': 'c', 'id': 3}]"),
                Arguments.of(
                        NAMES,
                        USERS,
                        "[{'n': 'c'}, {'n': 'a'}, {'n': 'b'}]",
                        "[{'n': 'c', 'id': 3}, {'n': 'a', 'id': 1}, {'n': 'b', 'id': 2}]"),
                Arguments.of(
                        NAMES,
                        USERS,
                        "[{'n': 'z'}, {'n': 'c'}, {'n': 'y'}, {'n': 'a'}, {'n': 'b'}]",
                        "[{'n': 'z'}, {'n': 'c', 'id': 3}, {'n': 'y'}, {'n': 'a', 'id': 1}, {'n': 'b', 'id': 2}]"),
                Arguments.of(BARE, USERS, "['c', 'b', 'z']", "[{'n': 'c', 'id': 3}, {'n': 'b', 'id': 2}, {'n': 'z'}]"),
                Arguments.of(
                        BARE,
                        "[{'n': 1, 'id': 1}, {'n': 2}, {'n': 1, 'id': 3}]",
                        "[1, 2]",
                        "[{'n': 1, 'id': 1}, {'n': 2}]"),
                Arguments.of(
                        KEYED,
                        USERS,
                        "{'n': ['b', 'a', 'c']}",
                        "[{'n': 'b', 'id': 2}, {'n': 'a', 'id': 1}, {'n': 'c', 'id': 3}]"),
                Arguments.of(
                        KEYED,
                        USERS,
                        "{'n': ['a', 'z', 'b', 'c']}",
                        "[{'n': 'a', 'id': 1}, {'n': 'z'}, {'n': 'b', 'id': 2}, {'n': 'c', 'id': 3}]"),
                Arguments.of(TWO, "{'a': [1, 2], 'b': [3, 4]}", "[1, 2, 4, 3]", "{'a': [1, 2], 'b': [4, 3]}"),
                Arguments.of(TWO, "{'a': [1, 2], 'b': [3, 4]}", "[1, 2, 3, 9, 4]", "{'a': [1, 2], 'b': [3, 9, 4]}"),
                Arguments.of(
                        "select {x: {[]: $e}, y: $db} where {[]: $e} in $db",
                        "[[1, 2]]",
                        "{'x': [[2, 1]], 'y': [[1, 2]]}",
                        "[[2, 1]]"),
                Arguments.of(
                        "{x: (select {[]: $e} where {[]: $e} in $db), y: $db}",
                        "[1, 2]",
                        "{'x': [2, 1], 'y': [1, 2]}",
                        "[2, 1]"));
    }

    static Stream<Arguments> editsOfTablesByName() {
        return Stream.of(
                Arguments.of(BY_NAME, USERS, "{'c': 3, 'a': 1, 'b': 2}", USERS),
                Arguments.of(BY_NAME, USERS, "{'z': 1, 'b': 2, 'c': 3}", USERS.replace("'a'", "'z'")),
                Arguments.of("(* uncal: on-delete $u *) " + BY_NAME, USERS, "{'b': 2}", "[{'n': 'b', 'id': 2}]"),
                Arguments.of(
                        "(* uncal: on-delete $u *) select {$n} where {[]: $u} in $db, {n: {$n}} in $u",
                        USERS,
                        "['a', 'b']",
                        "[{'n': 'a', 'id': 1}, {'n': 'b', 'id': 2}]"));
    }

    static Stream<Arguments> insertionsBelowStars() {
        return Stream.of(
                Arguments.of(DEEP, "{'a': {'b': [{'env': []}]}}", "[1]", "{'a': {'b': [{'env': [1]}]}}"),
                Arguments.of(
                        DEEP,
                        "{'a': [{'env': [1]}, {'x': {'env': [5, 6]}}]}",
                        "[0, 1, 5, 9, 6]",
                        "{'a': [{'env': [0, 1]}, {'x': {'env': [5, 9, 6]}}]}"),
                Arguments.of(
                        "select $e where {(a|b|[])*.env: $e} in $db",
                        "{'a': {'b': [{'env': [1]}]}}",
                        "[1, 2]",
                        "{'a': {'b': [{'env': [1, 2]}]}}"),
                Arguments.of(
                        "select {$k: $v} where {_*.services: {$k: {image: $v}}} in $db",
                        "{'s': {'t': {'services': {'w': {'image': 'a'}}}}}",
                        "{'w': 'a', 'd': 'b'}",
                        "{'s': {'t': {'services': {'w': {'image': 'a'}, 'd': {'image': 'b'}}}}}"));
    }

    @ParameterizedTest
    @MethodSource({"edits", "editsOfTablesByName", "insertionsBelowStars"})
    void givesTheSourceThatTheEditMeans(String query, String source, String edited, String expected) {
        for (Optimization level : Optimization.values()) {
            Either<Refusal, Update> outcome = view(query, source, level).put(json(edited));
            assertThat(outcome.fold(
                            Refusal::toString, update -> update.document().text()))
                    .isEqualTo(json(expected).text());
        }
    }

    @Test
    void refusesToMoveAnElementToAnotherSourceArray() {
        Refusal refusal = view(TWO, "{'a': [1, 2], 'b': [3, 4]}", Optimization.FULL)
                .put(json("[2, 3, 1, 4]"))
                .getLeft();
        assertThat(refusal.diagnostic().message()).startsWith("cannot move [0]: ");
    }

    @Test
    void asksWhatGoesWithARecordThatIsListedByName() {
        Refusal refusal = view(BY_NAME, USERS, Optimization.FULL)
                .put(json("{'a': 1, 'b': 2}"))
                .getLeft();
        assertThat(refusal.diagnostic().message()).contains("ways to delete");
    }

    @Test
    void refusesBracketsThatTheProgramGives() {
        Refusal refusal = view(NAMES, "[]", Optimization.FULL).put(json("{}")).getLeft();
        assertThat(refusal.diagnostic().message()).startsWith("cannot change the root to {}");
    }

    @Test
    void keepsARecordThatTheSourceHasGained() {
        View today = view(NAMES, "[{'n': 'new'}, {'n': 'a'}, {'n': 'b'}]", Optimization.FULL);
        PutOptions options = PutOptions.DEFAULT.withBase(json("[{'n': 'a'}, {'n': 'b'}]"));
        assertThat(today.put(json("[{'n': 'a'}, {'n': 'z'}]"), options)
                        .get()
                        .document()
                        .text())
                .isEqualTo(json("[{'n': 'new'}, {'n': 'a'}, {'n': 'z'}]").text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            delete x -> $g in $db                                  | {'a': [], 'b': {}, 'c': 1.50} | {'a':[],'b':{},'c':1.50}
            select {$k: $v} where {$k: $v} in $db, $k = no         | [1]                           | []
            select {k: (select {[]: $x} where {no: $x} in $db)}    | {}                            | {'k':[]}
            select {$k: $v} where {[]: {$k: $v}} in $db             | []                            | {}
            select distinct {[]: $x} where {[]: $x} in $db         | [[], []]                      | [[]]
            """)
    void aViewKeepsShapesAndSpellings(String query, String source, String expected) {
        for (Optimization level : Optimization.values()) {
            String written = new String(view(query, source, level).bytes(WriteOptions.DEFAULT), UTF_8);
            assertThat(written.replaceAll("\\s", "")).isEqualTo(json(expected).text());
        }
    }

    @Property(tries = 300, seed = "6")
    void anyDocumentCanBeEditedIntoAnyOther(@ForAll long seed) {
        Random random = new Random(seed);
        String edited = "[" + value(random, 3) + "]";
        Either<Refusal, Update> outcome = view(COPY, "[" + value(random, 3) + "]", Optimization.FULL)
                .put(json(edited), PutOptions.DEFAULT.withStrictLaw());
        assertThat(outcome.fold(
                        Refusal::toString, update -> update.document().text().replaceAll("\\s", "")))
                .isEqualTo(json(edited).text());
    }

    private static String value(Random random, int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(5);
        if (kind < 2) {
            return depth == 3 ? value(random, depth) : Integer.toString(random.nextInt(4));
        } else if (kind == 2) {
            return random.nextInt(4) == 0
                    ? "{}"
                    : "{'" + "ab".charAt(random.nextInt(2)) + "':" + value(random, depth - 1) + "}";
        }
        return List.fill(random.nextInt(6), () -> value(random, depth - 1)).mkString("[", ",", "]");
    }

    static View view(String query, String source, Optimization level) {
        return Transformation.compile("q.unql", query, CompileOptions.DEFAULT.withOptimization(level))
                .get(json(source));
    }

    static Document json(String text) {
        return Documents.read("d.json", text.replace('\'', '"').getBytes(UTF_8));
    }
}
