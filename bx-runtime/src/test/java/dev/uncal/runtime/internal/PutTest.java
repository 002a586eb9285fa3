package dev.uncal.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.policy.OnDelete;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.run.UnstoredGraph;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits with one plain meaning, and the source that each must give. */
class PutTest {
    private static final String PEOPLE = "select {[]: {name: $n}} where {person: $p} in $db, {name: $n} in $p";
    private static final String ROOMS =
            "select {e: {t: $t, r: {$r}, f: $f}} where {book: {title: $t, room: {$r}}} in $db, {room: {name: {$r}, floor: $f}} in $db";
    private static final String LIBRARY =
            "{book: {title: 'T', room: 'e'}, room: {name: 'e', floor: 1}, room: {name: 'w', floor: 2}}";

    private static Graph graph(String text) {
        return Runs.graph(text.replace('\'', '"'));
    }

    private static Either<Rejection, Outcome> put(
            String query, String old, String source, String edited, PutPolicy policy) {
        Engine engine = Runs.engine(Runs.typedQuery(query.replace('\'', '"')));
        Graph base = engine.get(new UnstoredGraph(graph(old))).view();
        GraphDiff diff = GraphDiff.byStructure(base, graph(edited), Pairing.Mode.AS_EDITED, Order.NONE);
        return engine.put(
                engine.get(new UnstoredGraph(graph(source))), new ViewChange(diff.base(), diff.edits()), policy);
    }

    private static void assertPut(String query, String source, String edited, String expected) {
        assertSource(put(query, source, source, edited, new PutPolicy(Law.DEFAULT)), expected);
    }

    private static void assertSource(Either<Rejection, Outcome> outcome, String expected) {
        assertThat(outcome.isRight())
                .as(() -> outcome.getLeft().diagnostic().toString())
                .isTrue();
        Runs.assertSameValue(Runs.newSource(outcome.get()), graph(expected));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '#',
            value = {
                "$v * 12 + 1 | 2 | 37 | 3",
                "$v / 60 | 125 | 3 | 185",
                "$v + $v | 2 | 10 | 5",
                "$v * $v | 2 | 49 | 7",
                "$v * 1.1 | 2.0 | 3.3000000000000003 | 3.0",
                "100 - $v | 2 | 1 | 99",
                "string($v) | 2 | '17' | 17",
                "'<' ^ $v ^ '>' | 'a' | '<b>' | 'b'",
                "$v ^ $v | 'a' | 'xyxy' | 'xy'"
            })
    void solvesForTheSourceLabel(String label, String old, String edited, String expected) {
        assertPut(
                "select {(" + label + ")} where {$v} in $db",
                "{" + old + "}",
                "{" + edited + "}",
                "{" + expected + "}");
    }

    @Test
    void aSumFitsAroundTheTermThatIsShown() {
        String query = "select {s: {$a + $b}, a: {$a}} where {a: {$a}, b: {$b}} in $db";

        assertPut(query, "{a: 1, b: 2}", "{s: 10, a: 4}", "{a: 4, b: 6}");
        assertPut(query, "{a: 1, b: 2}", "{s: 10, a: 1}", "{a: 1, b: 9}");
    }

    @Test
    void anElseBranchTakesTheLabelThatItsPeersHave() {
        assertPut(
                "select {p: {$n, if: if $s = 'M' then {male} else {female}}} where {p: {n: {$n}, s: $s}} in $db",
                "{p: {n: 1, s: 'M'}, p: {n: 2, s: 'F'}}",
                "{p: {1, if: female}, p: {2, if: female}}",
                "{p: {n: 1, s: 'F'}, p: {n: 2, s: 'F'}}");
    }

    @Test
    void aMoveAlongAJoinLeavesTheOldPartnerAlone() {
        assertPut(ROOMS, LIBRARY, "{e: {t: 'T', r: 'w', f: 2}}", LIBRARY.replace("room: 'e'", "room: 'w'"));
    }

    @Test
    void bothSidesOfAJoinAreRenamedOnRequest() {
        String edited = "{e: {t: 'T', r: 'x', f: 1}}";
        PutPolicy policy = new PutPolicy(Law.DEFAULT);

        assertThat(put(ROOMS, LIBRARY, LIBRARY, edited, policy).getLeft().openChoices())
                .hasSize(1);
        assertSource(put(ROOMS, LIBRARY, LIBRARY, edited, policy.withChoice(1)), LIBRARY.replace("'e'", "'x'"));
    }

    @Test
    void aJoinOnGraphsReusesThePartnerThatFits() {
        assertPut(
                "select {e: {t: $t, f: $f}} where {book: {title: $t, room: $r}} in $db, {room: {name: $r, floor: $f}} in $db",
                LIBRARY,
                "{e: {t: 'T', f: 1}, e: {t: 'N', f: 2}}",
                LIBRARY + " U {book: {title: 'N', room: 'w'}}");
    }

    @Test
    void twoEdgesOfOneTemplateAreInsertedTogether() {
        assertPut(
                "select {t: {string($k)}, h: {$k / 2}} where {$k} in $db",
                "{4}",
                "{t: '4', h: 2, t: '8', h: 4}",
                "{4, 8}");
    }

    @Test
    void anInsertionShowsWhereverItsNodeDoes() {
        String query = "select letrec sfun f({$l: $g}) = {$l: f($g)} in {own: $db, copy: f($db)}";

        assertPut(query, "{a}", "{own: {a, b}, copy: {a}}", "{a, b}");
        assertThat(put(query, "{a}", "{a}", "{own: {a, b}, copy: {a}}", new PutPolicy(Law.STRICT))
                        .isLeft())
                .isTrue();
    }

    @Test
    void aVariableThatOnlyLeadsToASharedSubgraphCanBeNamed() {
        assertPut(
                "(* uncal: on-delete $p *) select {n: $n} where {name: $n} in (select $p where {person: $p} in $db)",
                "{person: {name: 1, age: 5}, person: {name: 2}}",
                "{n: 2}",
                "{person: {name: 2}}");
    }

    @Test
    void mergesWithASourceThatChangedMeanwhile() {
        String old = "{person: {name: 'A'}, person: {name: 'B'}}";
        String today = "{person: {name: 'Z'}, person: {name: 'A'}, person: {name: 'B', age: 3}}";
        PutPolicy policy = new PutPolicy(Law.STRICT).withOnDelete(OnDelete.End.OUTERMOST);

        assertSource(
                put(PEOPLE, old, today, "{[]: {name: 'B'}}", policy),
                "{person: {name: 'Z'}, person: {name: 'B', age: 3}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{a: {x: 2, y: 1}, b: 1}", "{b: 1}"})
    void refusesAnEditOfWhatChangedMeanwhile(String edited) {
        Rejection rejection = put(
                        "select $db",
                        "{a: {x: 1, y: 1}, b: 1}",
                        "{a: {x: 3, y: 1}, b: 1}",
                        edited,
                        new PutPolicy(Law.DEFAULT))
                .getLeft();

        assertThat(rejection.diagnostic().message()).contains("the source has changed");
    }

    @Test
    void anEditThatTheSourceHasAlreadyIsNotMadeTwice() {
        assertThat(put("select $db", "{a: 1, b}", "{a: 2, c: 5}", "{a: 2, c: 5}", new PutPolicy(Law.DEFAULT))
                        .get()
                        .edits())
                .isEmpty();
    }
}
