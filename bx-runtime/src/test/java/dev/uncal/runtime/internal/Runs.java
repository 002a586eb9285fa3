package dev.uncal.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.spi.DocumentLoader;
import dev.uncal.lang.internal.typing.MarkerInference;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.internal.unql.Desugarer;
import dev.uncal.lang.testing.TestGraphs;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.plan.Plan;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.put.Putback;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.Reruns;
import dev.uncal.runtime.internal.run.UnstoredGraph;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Either;

/** Runs programs on graphs, and finds view edges by their paths. */
final class Runs {
    static final String A2D_XC = "rec(\\($l, $g). if $l = a then {d: &} else if $l = c then {!: &} else {$l: &})($db)";

    private Runs() {}

    static TypedProgram typed(String text) {
        return MarkerInference.check(Parsers.uncal(new SourceText("query", text), Limits.DEFAULT));
    }

    static Engine engine(TypedProgram program) {
        return new Engine(program, Level.NONE, DocumentLoader.NONE, Limits.DEFAULT);
    }

    static Evaluation get(TypedProgram program, Graph source) {
        return engine(program).get(new UnstoredGraph(source));
    }

    static TypedProgram typedQuery(String text) {
        return MarkerInference.check(Desugarer.translate(Parsers.unql(new SourceText("query", text), Limits.DEFAULT)));
    }

    static Evaluation get(TypedProgram program, Level level, Graph source) {
        return new Engine(program, level, DocumentLoader.NONE, Limits.DEFAULT).get(new UnstoredGraph(source));
    }

    static Evaluation get(String program, Graph source) {
        return get(typed(program), source);
    }

    /** The graph that a closed expression builds. */
    static Graph graph(String text) {
        return engine(typed(text)).evaluateClosed();
    }

    /** The first edge at the end of a path of labels, such as {@code a "x"}. */
    static int edge(Graph graph, String path) {
        List<Integer> edges = List.empty();
        List<Integer> nodes = List.of(graph.root().get());
        for (String step : path.split(" ")) {
            edges = nodes.flatMap(node -> List.range(graph.firstEdge(node), graph.endEdge(node)))
                    .filter(edge -> graph.label(edge).equals(TestGraphs.label(step)));
            nodes = edges.map(graph::target);
        }
        return edges.head();
    }

    static Either<Rejection, Outcome> put(Evaluation today, Law law, Edit... edits) {
        return put(today, List.of(edits), new PutPolicy(law));
    }

    /** Every run is by today's plan. */
    static Either<Rejection, Outcome> put(Evaluation today, Seq<Edit> edits, PutPolicy policy) {
        Plan plan = today.run().plan();
        return Putback.attempt(today, new ViewChange(today.view(), edits), policy, new Reruns(() -> plan, plan));
    }

    static Graph newSource(Outcome outcome) {
        return outcome.after().source().graph();
    }

    static void assertSameValue(Graph actual, Graph expected) {
        assertThat(Bisimulation.difference(actual, expected)
                        .map(Object::toString)
                        .getOrElse(""))
                .as("%s against %s", TestGraphs.show(actual), TestGraphs.show(expected))
                .isEmpty();
    }
}
