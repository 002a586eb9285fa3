package dev.uncal.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.testing.DirectUnql;
import dev.uncal.lang.testing.RandomGraphs;
import dev.uncal.lang.testing.RandomOrders;
import dev.uncal.lang.testing.RandomPrograms;
import dev.uncal.lang.testing.RandomQueries;
import dev.uncal.lang.testing.TestGraphs;
import dev.uncal.lang.testing.Textbook;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.UnstoredGraph;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The primitives that see order and duplicates, which bisimulation does not. */
class OrderLawsTest {
    @Property(tries = 400, seed = "1")
    void everyEvaluatorGivesTheSameEdgesInTheSameOrder(@ForAll long seed) {
        Random random = new Random(seed);
        String query = RandomOrders.next(random);
        Graph source = RandomOrders.source(random);
        TypedProgram program = Runs.typedQuery(query);
        String expected = tree(direct(query, source));

        List<Graph> views = List.of(Level.values())
                .map(level -> Runs.get(program, level, source).view())
                .append(Runs.get(Printer.print(program.program()), source).view())
                .append(Textbook.evaluate(program.program().body(), source));

        assertThat(views.map(OrderLawsTest::tree))
                .as(() -> query + " on " + TestGraphs.show(source))
                .containsOnly(expected);
    }

    /** How often a shared edge is reached is open, but must not depend on the plan. */
    @Property(tries = 600, seed = "2")
    void everyPlanCountsAlike(@ForAll long seed) {
        Random random = new Random(seed);
        String body = random.nextBoolean()
                ? Printer.print(RandomPrograms.next(random))
                : Printer.print(Runs.typedQuery(RandomQueries.next(random)).program());
        TypedProgram program = Runs.typed("let $all = (" + body
                + ") in {all: count($all), some: rec(\\($l, $g). {$l: count($g)})(limit($all, 3))}");
        Graph source = random.nextBoolean() ? RandomGraphs.next(random) : RandomGraphs.withEpsilon(random);
        Engine engine = Runs.engine(program);

        assertThat(List.of(Level.values())
                        .map(level -> tree(Runs.get(program, level, source).view())))
                .as(() -> body + " on " + TestGraphs.show(source))
                .containsOnly(tree(
                        engine.asWritten(engine.get(new UnstoredGraph(source))).view()));
    }

    /** No query of these tests a value, so only its place, and whether it shows at all, can change with it. */
    @Example
    void aCopiedValueCanAlwaysBeRenamed() {
        int renamed = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(7919L * seed);
            String query = RandomOrders.next(random);
            Graph source = RandomOrders.source(random);
            Evaluation today = Runs.get(Runs.typedQuery(query), source);
            Graph view = today.view();
            List<Integer> values = List.range(0, view.edgeCount())
                    .filter(edge ->
                            view.label(edge) instanceof Label.Int && today.originOf(edge) instanceof Origin.Copied);
            if (values.isEmpty() || query.contains("distinct")) {
                continue;
            }
            int edge = values.get(random.nextInt(values.size()));
            Label label = Label.of(random.nextBoolean() ? -5 : 5);
            Either<Rejection, Outcome> put = Runs.put(today, Law.DEFAULT, new Edit.Rename(edge, label));

            assertThat(put.<Object>fold(
                            refusal -> refusal, outcome -> outcome.edits().toList()))
                    .as(() -> query + " on " + TestGraphs.show(source))
                    .isEqualTo(List.of(new Edit.Rename(((Origin.Copied) today.originOf(edge)).edge(), label)));
            renamed++;
        }
        assertThat(renamed).isGreaterThan(60);
    }

    private static Graph direct(String query, Graph source) {
        return DirectUnql.evaluate(Parsers.unql(new SourceText("query", query), Limits.DEFAULT), source);
    }

    /** An acyclic graph's text, with order and duplicates and without sharing. */
    private static String tree(Graph graph) {
        return tree(graph, graph.root().get());
    }

    private static String tree(Graph graph, int node) {
        return List.range(graph.firstEdge(node), graph.endEdge(node))
                .map(edge -> graph.label(edge) + tree(graph, graph.target(edge)))
                .mkString("{", ", ", "}");
    }
}
