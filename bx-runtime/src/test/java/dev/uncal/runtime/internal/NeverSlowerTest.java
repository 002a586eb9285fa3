package dev.uncal.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.spi.DocumentLoader;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.testing.TestGraphs;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.List;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts the evaluator's steps, which are the same on every machine. */
class NeverSlowerTest {
    private static final double MOST_WORK = 1.2;
    private static final int LONGEST_QUERY = 700;
    private static final List<Graph> SOURCES = List.of(12, 36).map(ComposedQueries::source);

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void noLevelDoesMuchMoreWorkThanNone(@ForAll long seed) {
        Random random = new Random(seed);
        String query = ComposedQueries.next(random);
        while (query.length() > LONGEST_QUERY) {
            query = ComposedQueries.next(random);
        }
        assertNeverSlower(query, SOURCES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
                select {r: $v} where {a: {v: {$v}}} in $db,
                  {limit: {$m}} in (select {limit: $w} where {b: {k: 7, v: $w}} in $db), $v < $m""", """
                select {r: {v: $v, w: $w}} where {a: {k: {$k}, v: $v}} in $db,
                  {y: {key: {$k}, w: $w}} in (select {y: {key: {($i + 1)}, w: $w}} where {b: {k: {$i}, v: $w}} in $db)"""})
    void anInvariantSubqueryRunsOnce(String query) {
        assertNeverSlower(query, SOURCES);
        assertLinear(query, ComposedQueries::source);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select {$r} where {b: {k: {$r}}} in (select {a: $r} where {a: $r} in $db)",
                "select $s where {b: $s} in (select {a: $r U {w: 1}} where {a: $r} in $db, {k: {$k}} in $r)",
                """
                select {a: $v} where {in?.b: {v: $v}} in (select {b: $s}
                  where {a: {k: $k}} in $db, {_*.a: $s} in $db, {k: $j} in $s, $k = $j, {t+.v: 1} in $s)"""
            })
    void aFusionThatSavesNothingCostsLittle(String query) {
        assertNeverSlower(query, SOURCES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
                select {r: $v} where {a: {k: $k}} in (select {a: {k: {($i + 1)}}} where {a: {k: {$i}}} in $db),
                  {b: {k: {$j}, v: $v}} in $db, $j = $k""", """
                select {r: $v} where {a: {v: $v}} in (select {a: {v: $w}}
                  where {a: {k: {$k}}} in $db, {(a|b): {k: {$k}, v: $w}} in $db)"""})
    void aJoinKeepsItsIndexThroughFusion(String query) {
        assertLinear(query, ComposedQueries::source);
    }

    @Test
    void aRepeatedGraphVariableIsAHashJoin() {
        String query =
                "select {r: {$p, $n}} where {p: {team: $t, name: {$p}}} in $db, {t: {id: $t, name: {$n}}} in $db";
        IntFunction<Graph> source = size -> Runs.graph(List.range(0, size)
                .map(i -> "p: {team: {site: %d, floor: 1}, name: %d}, t: {id: {floor: 1, site: %d}, name: %d}"
                        .formatted(i, i, size - 1 - i, i))
                .mkString("{", ", ", "}"));

        assertLinear(query, source);
        Graph view = Runs.get(Runs.typedQuery(query), source.apply(40)).view();
        Runs.assertSameValue(
                view,
                Runs.graph(List.range(0, 40)
                        .map(i -> "r: {%d, %d}".formatted(i, 39 - i))
                        .mkString("{", ", ", "}")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{items.[].id: $a} in $db, {items.[].id: $b} in $db, $a = $b",
                "{items.[].id: $a} in $db, {items.[].id: $a} in $db",
                "{items.[].id: {$a}} in $db, {items._: {id: {$a}}} in $db",
                "{items.[].needs: $a} in $db, {packages.$a.version: $v} in $db",
                "{items.[].needs: {$a}} in $db, {packages.$a.version: $v} in $db",
                "{items.[].needs: $a} in $db, {packages: {$k: $p}} in $db, $k = symbol($a)",
                "{items.[].id: {$a}} in $db, {items.[].id: {$b}} in $db, $b = $a or $b = $a - 1000"
            })
    void aJoinAlongPathsIsAHashJoin(String clauses) {
        String query = "select {r: $a} where " + clauses;
        IntFunction<Graph> source = size -> Runs.graph("{items: %s, packages: %s}"
                .formatted(
                        List.range(0, size)
                                .map(i -> "[]: {id: %d, needs: \"p%d\"}".formatted(i, i))
                                .mkString("{", ", ", "}"),
                        List.range(0, size)
                                .map(i -> "p%d: {version: 1}".formatted(i))
                                .mkString("{", ", ", "}")));

        assertLinear(query, source);
        assertThat(TestGraphs.labels(
                        Runs.get(Runs.typedQuery(query), source.apply(40)).view(), 0))
                .hasSize(40);
    }

    private static void assertNeverSlower(String query, List<Graph> sources) {
        TypedProgram program = Runs.typedQuery(query);
        List<Evaluation> written = sources.map(source -> Runs.get(program, source));
        for (Level level : List.of(Level.PRIOR, Level.FULL)) {
            Engine engine = new Engine(program, level, DocumentLoader.NONE, Limits.DEFAULT);
            for (Evaluation none : written) {
                Evaluation optimized = engine.get(none.source());
                assertThat(optimized.steps())
                        .as("steps at %s of %s", level, query)
                        .isLessThanOrEqualTo((long) (MOST_WORK * none.steps()));
                assertThat(Bisimulation.equivalent(optimized.view(), none.view()))
                        .as("the view at %s of %s", level, query)
                        .isTrue();
            }
        }
    }

    /** Four times the source would take sixteen times the steps of a nested loop. */
    private static void assertLinear(String query, IntFunction<Graph> source) {
        TypedProgram program = Runs.typedQuery(query);
        for (Level level : Level.values()) {
            assertThat(Runs.get(program, level, source.apply(400)).steps())
                    .as("steps at %s", level)
                    .isLessThan(5 * Runs.get(program, level, source.apply(100)).steps());
        }
    }
}
