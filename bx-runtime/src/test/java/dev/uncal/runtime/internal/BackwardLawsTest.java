package dev.uncal.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.testing.RandomGraphs;
import dev.uncal.lang.testing.TestGraphs;
import dev.uncal.lang.testing.Textbook;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BackwardLawsTest {
    private static final int TRIES = 4000;
    private static final PutPolicy STRICT = new PutPolicy(Law.STRICT);

    private static List<OneEdit> edits(int seed, int tries) {
        return List.range(0, tries).flatMap(n -> OneEdit.next(new Random(seed * 1_000_003L + n * 7919L)));
    }

    @Test
    void nearlyEveryEditThatHasASourceIsCarriedOutOrOffered() {
        DeepStack.call(() -> edits(1, TRIES).groupBy(OneEdit::kind).map((kind, edits) -> {
            List<OneEdit> refused = edits.filter(edit -> !goesBackLawfully(edit));
            System.out.printf(
                    "%s: %d of %d carried out or offered%n", kind, edits.size() - refused.size(), edits.size());

            assertThat(edits.size()).isGreaterThan(100);
            assertThat(refused.size())
                    .as(() -> kind + ", such as " + refused.headOption())
                    .isLessThanOrEqualTo(edits.size() / 20);
            return Tuple.of(kind, refused.size());
        }));
    }

    /** Every way that is offered is taken too, and checked by the textbook evaluator. */
    private static boolean goesBackLawfully(OneEdit edit) {
        Either<Rejection, Outcome> first = edit.put(Level.NONE, STRICT);
        List<Either<Rejection, Outcome>> outcomes = first.isRight()
                ? List.of(first)
                : first.getLeft()
                        .openChoices()
                        .values()
                        .toList()
                        .flatMap(ways -> List.rangeClosed(1, ways))
                        .map(way -> edit.put(Level.NONE, STRICT.withChoice(way)));
        for (Either<Rejection, Outcome> outcome : outcomes) {
            assertThat(outcome.isRight()).as(edit::toString).isTrue();
            Graph changed = new EditedGraph(edit.source(), outcome.get().edits()).graph();
            Runs.assertSameValue(Textbook.evaluate(edit.program().program().body(), changed), edit.editedView());
        }
        return !outcomes.isEmpty();
    }

    @Test
    void theSameEditHasTheSameOutcomeAtEveryLevel() {
        List<OneEdit> edits = DeepStack.call(() -> edits(2, 700));

        assertThat(edits.size()).isGreaterThan(100);
        DeepStack.call(() -> edits.crossProduct(List.of(Law.values())).count(trial -> {
            OneEdit edit = trial._1();
            InvisibleOptimizationTest.sameAtEveryLevel(
                    edit.program(), edit.source(), edit.change(), new PutPolicy(trial._2()));
            return true;
        }));
    }

    @Property(tries = 300, seed = "3")
    void anyMixOfEditsGoesBackThroughACopy(@ForAll long seed) {
        Random random = new Random(seed);
        String program = random.nextBoolean() ? "{top: $db}" : "{top: rec(\\($l, $g). {$l: &})($db)}";
        Evaluation today = Runs.get(program, RandomGraphs.next(random));
        Graph wanted = Runs.get(program, RandomGraphs.next(random)).view();
        GraphDiff diff =
                GraphDiff.byNodes(today.view(), wanted, node -> node < wanted.nodeCount() ? node : Pairing.NONE);

        Either<Rejection, Outcome> outcome = Runs.put(today, diff.edits(), STRICT);

        assertThat(outcome.isRight())
                .as(() -> TestGraphs.show(today.view()) + " to " + TestGraphs.show(wanted) + " by " + program + "\n"
                        + outcome.getLeft().diagnostic())
                .isTrue();
        Runs.assertSameValue(Runs.get(program, Runs.newSource(outcome.get())).view(), wanted);
    }
}
