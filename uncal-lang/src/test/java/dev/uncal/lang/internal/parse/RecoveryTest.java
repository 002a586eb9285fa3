package dev.uncal.lang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.syntax.Shapes;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
    private static final String QUERY = """
        letrec sfun f ( { a . ! b * : $g } ) = f ( $g ) | f { $l : 1.5 } = { $l + 1 : "x" }
        in select { name : $n , size : $s ?? 1 , kind : if $n = a then b else ( delete a -> $g in $db ) }
        where { users . [ 0 ] : { name : $n , tags : $t } } in $db , optional { size : $s } in $t ,
          $n > 1 and not isempty ( $t ) order by $n desc limit 3
        """;
    private static final String PROGRAM = """
        let $x = { a : { b : 1 , c : "two" } , d } in &z @ rec ( \\ ( $l , $g ) .
          ( &z := if $l = a and not isempty ( $g ) then { b : &z } else { $l : &y } ,
            &y := cycle ( { n : & } U $x ) ) ) ( $db )
        """;

    private static Parsed<?> recover(boolean query, String text) {
        return query
                ? Parsers.recoverUnql(new SourceText("test.unql", text), Limits.DEFAULT)
                : Parsers.recoverUncal(new SourceText("test.uncal", text), Limits.DEFAULT);
    }

    /** The message of the parser that stops at the first mistake, if there is one. */
    private static List<String> firstMistake(boolean query, String text) {
        UncalException error = catchThrowableOfType(UncalException.class, () -> {
            assertThat(query ? Shapes.parseQuery(text) : Shapes.parse(text)).isNotNull();
        });
        return error == null ? List.empty() : List.of(error.diagnostic().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '\'', textBlock = """
        true  # select {a $x, b: $y} where {a: $x} $db, {b: $y in $db, $x == 1   # $x $db in ==
        true  # select {a: , b: } where {a: $x} in $db                           # , }
        true  # selct {a: $x} where {users[0]: $x} in $db, $x <> 1               # { [ <>
        true  # select $x where {a.1e3: $x} in $db, $x = "\\q", {b: $y} of $db    # 1e3 \\q of
        true  # select $x where {a: $x} in $db, $x, {b: $y} in $db group by $x   # $x group
        true  # select {a: "one two, b: $x} where {a: $x} in $db, $x == 1        # " ==
        true  # select $x where {a: $x} in $db, $x == 1, true (* to do, { more   # == (*
        true  # (* uncal: on-delete $y *) (* uncal: kee a *) select $x where {a $x} in $db # $x $y kee
        false # {a: 1 b: 2, c: {d: 3}, e: {f 4}}                                 # b 4
        false # {a b c d e, f: 1, g h i j}                                       # b h
        false # rec(\\($l, $g). if $l == a then {b: &} else if $l == c then {d: &})($db) # == == )
        false # {a = 1, b: {c: {d: {                                             # = {
        """)
    void eachMistakeGetsOneMessage(boolean query, String text, String places) {
        Parsed<?> parsed = recover(query, text);
        assertThat(parsed.mistakes().map(mistake -> mistake.span().get().text()).mkString(" "))
                .isEqualTo(places);
        assertThat(parsed.tree()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        select {a $x, b: $y} where {a: $x} $db, $x == 1 ; select {a: $x, b: $y} where {a: $x} in $db, $x = 1
        select {a: $x where {a: $x} in $db              ; select {a: $x} where {a: $x} in $db
        select {a: {b: {c:                              ; select {a: {b: {c: missing}}}
        select $x where {a: $x} in $db group by $x      ; select $x where {a: $x} in $db
        """)
    void theTreeHoldsTheRest(String text, String meant) {
        assertThat(Shapes.of(Parsers.recoverUnql(new SourceText("q", text), Limits.DEFAULT)
                        .tree()
                        .get()
                        .body()))
                .isEqualTo(Shapes.of(Shapes.parseQuery(meant).body()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void oneSlipGivesTheOneMessageOfTheStrictParser(boolean query) {
        List<String> words = List.of((query ? QUERY : PROGRAM).strip().split("\\s+"));
        Random random = new Random(19);
        for (int at = 0; at < words.size(); at++) {
            String other = words.get(random.nextInt(words.size()));
            for (List<String> damaged : List.of(words.removeAt(at), words.update(at, other), words.insert(at, other))) {
                String text = damaged.mkString(" ");
                Parsed<?> parsed = recover(query, text);
                assertThat(parsed.mistakes().map(Diagnostic::toString)).as(text).isEqualTo(firstMistake(query, text));
                assertThat(parsed.tree()).as(text).isNotEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"syntax-errors.txt", "query-syntax-errors.txt"})
    void thePinnedMistakesHaveNoCascades(String baseline) throws IOException {
        boolean query = baseline.startsWith("query");
        List<String> programs = List.of(Files.readString(Path.of("src/test/resources/baselines", baseline))
                        .split("========\n"))
                .tail()
                .map(entry -> entry.substring(0, entry.indexOf("\n--------\n")));
        assertThat(programs.filter(text -> {
                    Parsed<?> parsed = recover(query, text);
                    return parsed.tree().isEmpty()
                            || !parsed.mistakes().map(Diagnostic::toString).equals(firstMistake(query, text));
                }))
                .isEmpty();
    }

    @Test
    void aLongProgramHasAllItsMistakesListed() {
        String text = List.range(0, 200)
                .map(i -> "k" + i + (i % 20 == 7 ? " " : ": ") + "{a: 1}")
                .mkString("{", ",\n", "}");
        assertThat(recover(false, text).mistakes()).hasSize(10);
    }

    @Test
    void noiseEndsInAMessageAndATree() {
        List<String> words = List.of((QUERY + PROGRAM + " \" ` (* ; ").strip().split("\\s+"));
        Random random = new Random(19);
        for (int round = 0; round < 40; round++) {
            String text =
                    List.fill(12, () -> words.get(random.nextInt(words.size()))).mkString(" ");
            Parsed<?> parsed = recover(round % 2 == 0, text);
            assertThat(parsed.mistakes().take(1).map(Diagnostic::toString))
                    .as(text)
                    .isEqualTo(firstMistake(round % 2 == 0, text));
            assertThat(parsed.tree()).as(text).isNotEmpty();
        }
    }

    @Test
    void aLimitEndsTheReading() {
        Parsed<?> parsed = recover(false, "{a 1, b: 2, c: " + "{d: ".repeat(Limits.DEFAULT.maxDepth() + 10));
        assertThat(parsed.mistakes()).hasSize(2);
        assertThat(parsed.tree()).isEmpty();
    }
}
