package dev.uncal.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Lockstep;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.testing.RandomGraphs;
import dev.uncal.lang.testing.RandomPrograms;
import dev.uncal.lang.testing.RandomQueries;
import dev.uncal.lang.testing.TestGraphs;
import dev.uncal.lang.testing.Textbook;
import dev.uncal.lang.testing.Trace;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.policy.OnDelete;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds puts of generated edits against {@link TextbookLaw}, both ways: what is carried out is lawful, and what is plainly lawful is carried out. */
class DefaultLawTest {
    private static final int TRIES = 1000;
    private static final int LARGEST_VIEW = 16;
    private static final int LONGEST_PROGRAM = 600;

    /** Edits to the textbook's view. */
    private record Trial(TypedProgram program, Graph source, Trace view, List<Edit> edits) {
        static Option<Trial> next(Random random, int editCount) {
            String text = random.nextBoolean() ? RandomQueries.next(random) : "";
            TypedProgram program =
                    text.isEmpty() ? Runs.typed(Printer.print(RandomPrograms.next(random))) : Runs.typedQuery(text);
            Graph source = RandomGraphs.next(random);
            Evaluation run = Runs.get(program, source);
            Graph graph = run.view();
            String printed = Printer.print(program.program());
            // The textbook is slow, and does not tell which edges distinct absorbed, or which are totals that may
            // follow an edit.
            if (graph.edgeCount() < editCount
                    || graph.edgeCount() > LARGEST_VIEW
                    || printed.length() > LONGEST_PROGRAM
                    || printed.contains("distinct")
                    || run.run().plan().hasAggregates()) {
                return Option.none();
            }
            Trace view = Textbook.trace(program.program().body(), source);
            // It also repeats edges that the product shows once, and no user could edit such a repeat.
            return Option.when(
                    Lockstep.matches(view.graph(), graph),
                    () -> new Trial(program, source, view, edits(view.graph(), random, editCount)));
        }

        private static List<Edit> edits(Graph graph, Random random, int editCount) {
            int first = random.nextInt(graph.edgeCount());
            return List.range(0, editCount).map(nth -> {
                int edge = (first + nth) % graph.edgeCount();
                return switch (random.nextInt(nth == 0 ? 3 : 2)) {
                    case 0 -> new Edit.Rename(edge, RandomGraphs.label(random));
                    case 1 -> new Edit.Delete(edge);
                    default ->
                        new Edit.Insert(
                                graph.source(edge), RandomGraphs.label(random), graph.nodeCount(), Edit.Insert.LAST);
                };
            });
        }

        Either<Rejection, Outcome> put(Law law) {
            PutPolicy policy = new PutPolicy(law).withOnDelete(OnDelete.End.INNERMOST);
            return Runs.engine(program).put(Runs.get(program, source), new ViewChange(view.graph(), edits), policy);
        }

        TextbookLaw law(Seq<Edit> sourceEdits) {
            return new TextbookLaw(program.program().body(), source, edits, sourceEdits);
        }

        /** The same edit of the source edge, where the view has a copy of one. */
        Option<Edit> plainWay() {
            if (edits.head() instanceof Edit.Rename rename) {
                return copied(rename.edge()).map(edge -> new Edit.Rename(edge, rename.label()));
            }
            return edits.head() instanceof Edit.Delete delete
                    ? copied(delete.edge()).map(Edit.Delete::new)
                    : Option.none();
        }

        private Option<Integer> copied(int edge) {
            return view.edges()
                    .get(edge)
                    .sources()
                    .headOption()
                    .filter(any -> view.edges().get(edge).copied());
        }

        boolean allows(Edit sourceEdit) {
            try {
                return law(List.of(sourceEdit)).holds();
            } catch (UncalException programFails) {
                return false;
            }
        }

        @Override
        public String toString() {
            return Printer.print(program.program()) + "\non " + TestGraphs.show(source) + "\nview "
                    + TestGraphs.show(view.graph()) + "\n" + edits;
        }
    }

    private static List<Trial> trials(int seed, int editCount) {
        return List.range(0, TRIES).flatMap(n -> Trial.next(new Random(seed * 1_000_003L + n * 7919L), editCount));
    }

    @Test
    void whatIsCarriedOutObeysTheLaw() {
        List<Trial> echoing = DeepStack.call(() -> trials(1, 1)
                .appendAll(trials(2, 2))
                .filter(trial -> trial.put(Law.DEFAULT).exists(outcome -> {
                    TextbookLaw law = trial.law(outcome.edits());
                    assertThat(law.holds())
                            .as(() -> trial + "\nby " + outcome.edits())
                            .isTrue();
                    return !law.isExact();
                })));

        // Puts that only the default law allows, of each kind: refusing them all would be no way to pass.
        assertThat(echoing.groupBy(trial -> trial.edits().head().getClass())
                        .values()
                        .map(List::size))
                .hasSize(3)
                .allMatch(count -> count >= 10);
    }

    @Test
    void theSameEditOfTheSourceIsTakenWhereverItIsLawful() {
        List<Trial> lawful = DeepStack.call(
                () -> trials(3, 1).filter(trial -> trial.plainWay().exists(trial::allows)));

        assertThat(lawful.size()).isGreaterThan(50);
        assertThat(DeepStack.call(() -> lawful.filter(trial -> trial.put(Law.DEFAULT)
                        .swap()
                        .exists(rejection -> rejection.openChoices().isEmpty()))))
                .isEmpty();
    }

    @Test
    void theStatementTellsEchoesFromSideEffects() {
        Graph source = Runs.graph("{41}");
        TypedProgram twice = Runs.typed("rec(\\($v, $g). if $v > 35 then {$v, twice: {($v * 2)}} else {})($db)");

        assertThat(renaming(twice, source, "50").holds()).isTrue();
        assertThat(renaming(twice, source, "50").isExact()).isFalse();
        assertThat(renaming(twice, source, "20").holds()).isFalse();
    }

    private static TextbookLaw renaming(TypedProgram program, Graph source, String label) {
        List<Edit> first = List.of(new Edit.Rename(0, TestGraphs.label(label)));
        return new TextbookLaw(program.program().body(), source, first, first);
    }
}
