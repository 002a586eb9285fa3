package dev.uncal.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.lang.internal.typing.MarkerInference;
import dev.uncal.lang.internal.unql.Desugarer;
import dev.uncal.lang.internal.unql.tree.Query;
import dev.uncal.lang.testing.DirectUnql;
import dev.uncal.lang.testing.RandomGraphs;
import dev.uncal.lang.testing.RandomQueries;
import dev.uncal.lang.testing.TestGraphs;
import io.vavr.collection.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class UnqlLawsTest {
    @Property(tries = 700, seed = "1")
    void theTranslationAgreesWithTheDirectEvaluation(@ForAll long seed) {
        Random random = new Random(seed);
        String query = RandomQueries.next(random);
        Graph source = random.nextBoolean() ? RandomGraphs.next(random) : RandomGraphs.withEpsilon(random);

        assertThat(Bisimulation.equivalent(translated(query, source), direct(query, source)))
                .as(() -> query + " on " + TestGraphs.show(source))
                .isTrue();
    }

    @Property(tries = 400, seed = "2")
    void aSelectBuildsItsTemplateOnceForEachBinding(@ForAll long seed) {
        Random random = new Random(seed);
        String query = RandomQueries.nextCountable(random);
        Graph source = RandomGraphs.next(random);

        assertThat(rootEdges(translated(query, source)))
                .as(() -> query + " on " + TestGraphs.show(source))
                .isEqualTo(rootEdges(direct(query, source)));
    }

    @Property(tries = 200, seed = "3")
    void thePrintedTranslationGivesTheSameView(@ForAll long seed) {
        Random random = new Random(seed);
        String query = RandomQueries.next(random);
        Graph source = RandomGraphs.next(random);

        String printed = Printer.print(Desugarer.translate(parse(query)));

        assertThat(Bisimulation.equivalent(Runs.get(printed, source).view(), translated(query, source)))
                .as(() -> query + " as " + printed + " on " + TestGraphs.show(source))
                .isTrue();
    }

    /** Empty views would agree whatever the translation did. */
    @Example
    void mostGeneratedQueriesFindSomething() {
        Random random = new Random(4);

        List<Graph> views = List.fill(300, () -> direct(RandomQueries.next(random), RandomGraphs.next(random)));

        assertThat(views.count(view -> rootEdges(view) > 0)).isGreaterThan(150);
    }

    private static Query parse(String query) {
        return Parsers.unql(new SourceText("query", query), Limits.DEFAULT);
    }

    private static Graph translated(String query, Graph source) {
        return Runs.get(MarkerInference.check(Desugarer.translate(parse(query))), source)
                .view();
    }

    private static Graph direct(String query, Graph source) {
        return DirectUnql.evaluate(parse(query), source);
    }

    private static int rootEdges(Graph view) {
        return TestGraphs.labels(view, view.root().get()).size();
    }
}
