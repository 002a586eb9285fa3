package dev.uncal.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.testing.DirectUnql;
import dev.uncal.lang.testing.TestGraphs;
import dev.uncal.runtime.internal.plan.Plan;
import dev.uncal.runtime.internal.plan.State;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.UnstoredGraph;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Indexes, searches and hoisting must give the very graph that plain loops give, order and duplicates included. */
class ShortcutsTest {
    private static final List<String> QUERIES = List.of(
            "select {r: {$i, v: $v}} where {a: $x} in $db, {k: {$i: {}}} in $x, {b: $y} in $db, {k: {$j: {}}, v: $v} in $y, $i = $j",
            "select {r: $y} where {a: $x} in $db, {b: $y} in $db, {k: $i} in $x, {k: $j} in $y, $j = $i",
            "select {r: $y} where {a: $x} in $db, {b: $y} in $db, {k: {$i: {}}} in $x, {$l: {$j: {}}} in $y, $i = $j",
            "select {r: $y} where {a.k: {$i: {}}} in $db, {(a|b): $y} in $db, {v: {$j: {}}} in $y, $j = $i + 1",
            "select {r: $y} where {a.k: {$i: {}}} in $db, {all.b: $y} in {all: $db}, {k: {$j: {}}} in $y, $i = $j",
            "select {r: $y} where {$l: $x} in $db, {$m: $y} in $db, $l = $m",
            "select {r: $y} where {a: $x} in $db, {c: $y} in $db",
            "select {r: $y} where {a.k: {$i: {}}} in $db, {s: $y} in (select {s: $z} where {b._*: $z} in $db), {k: {$j: {}}} in $y, $i = $j",
            "select {r: (select {s: $v} where {_*.v: $v} in $db)} where {a: $x} in $db",
            "select {r: $v} where {a: $x} in $db, {(n.n)*.v: $v} in $x");

    @Property(tries = 40, seed = "1")
    void anObservedRunGivesTheSameEdgesInTheSameOrder(@ForAll long seed) {
        Graph source = records(new Random(seed), 40);
        for (String query : QUERIES) {
            Engine engine = Runs.engine(Runs.typedQuery(query));
            Evaluation fast = engine.get(new UnstoredGraph(source));
            Evaluation plain = engine.asWritten(fast).rerun(source, (run, branch, frame, holds) -> {});

            assertThat(TestGraphs.show(fast.view())).as(query).isEqualTo(TestGraphs.show(plain.view()));
            assertThat(Bisimulation.equivalent(
                            fast.view(),
                            DirectUnql.evaluate(Parsers.unql(new SourceText("query", query), Limits.DEFAULT), source)))
                    .as(query)
                    .isTrue();
        }
    }

    @Test
    void theFirstFiveQueriesAreJoins() {
        for (String query : QUERIES.subList(0, 5)) {
            assertThat(Plan.of(Runs.typedQuery(query), Plan.Purpose.PUT).makers())
                    .as(query)
                    .anyMatch(maker -> maker instanceof State state
                            && state.lookup().exists(lookup -> lookup.path().size() == 3));
        }
    }

    @Test
    void anInvariantRecursionRunsOnce() {
        String query = "select {r: $x} where {a: $x} in $db, {s: $y} in (select {s: $z, t: $z} where {c: $z} in $db)";
        Graph source = Runs.graph("{" + "a: {}, ".repeat(100) + "c: {}}");

        assertThat(Runs.get(Runs.typedQuery(query), source).edgesBuilt()).isLessThan(110);
    }

    @Test
    void aJoinDoesNotHideAFault() {
        String query =
                "select {r} where {a.k: {$i: {}}} in $db, {b: $y} in $db, {v: {$v: {}}} in $y, 1 / ($v - $i) > 5, {k: {$j: {}}} in $y, $i = $j";
        Graph source = Runs.graph("{a: {k: 1}, a: {k: 2}, a: {k: 3}" + ", b: {k: 9, v: 3}".repeat(20) + "}");

        assertThatThrownBy(() -> Runs.get(Runs.typedQuery(query), source)).hasMessageContaining("zero");
    }

    /** Records with any number of keys, as ints and as floats, some behind ε edges. */
    private static Graph records(Random random, int count) {
        GraphBuilder builder = new GraphBuilder();
        int root = builder.addNodes(count + 1);
        builder.setInput(Marker.DEFAULT, root);
        for (int record = 1; record <= count; record++) {
            builder.addEdge(
                    random.nextInt(12) == 0 ? behindEpsilon(builder, root) : root,
                    Label.symbol("aabbbc".substring(record % 6, record % 6 + 1)),
                    record);
            builder.addEdge(record, Label.symbol("n"), 1 + random.nextInt(count));
            for (int left = random.nextInt(4); left > 0; left--) {
                int field = builder.addNode();
                int value = random.nextInt(8);
                builder.addEdge(record, Label.symbol(random.nextInt(3) == 0 ? "v" : "k"), field);
                builder.addEdge(
                        random.nextInt(8) == 0 ? behindEpsilon(builder, field) : field,
                        random.nextInt(4) == 0 ? Label.of((double) value) : Label.of(value),
                        builder.addNode());
            }
        }
        return builder.build();
    }

    private static int behindEpsilon(GraphBuilder builder, int node) {
        int next = builder.addNode();
        builder.addEdge(node, Label.EPSILON, next);
        return next;
    }
}
