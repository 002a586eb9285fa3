package dev.uncal.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.typing.MarkerInference;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.testing.RandomGraphs;
import dev.uncal.lang.testing.RandomPrograms;
import dev.uncal.lang.testing.TestGraphs;
import dev.uncal.lang.testing.Textbook;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RenameTest {
    private static final String TWICE = "rec(\\($l, $g). {left: {$l}, right: {$l}})($db)";
    private static final String SENIORS = "rec(\\($v, $g). if $v > 35 then {$v} else {})($db)";

    private static Edit rename(Evaluation today, String path, String label) {
        return new Edit.Rename(Runs.edge(today.view(), path), TestGraphs.label(label));
    }

    @Test
    void anEditedCopyWinsAndTheOtherIsReported() {
        Evaluation today = Runs.get(TWICE, Runs.graph("{a}"));

        Outcome outcome =
                Runs.put(today, Law.DEFAULT, rename(today, "left a", "x")).get();

        Runs.assertSameValue(Runs.newSource(outcome), Runs.graph("{x}"));
        assertThat(outcome.report().map(Diagnostic::message))
                .containsExactly("renamed a to x", "also in the view: right.a becomes x");
    }

    @Test
    void strictWantsEveryCopyEdited() {
        Evaluation today = Runs.get(TWICE, Runs.graph("{a}"));

        assertThat(Runs.put(today, Law.STRICT, rename(today, "left a", "x")).isLeft())
                .isTrue();
        assertThat(Runs.put(today, Law.STRICT, rename(today, "left a", "x"), rename(today, "right a", "x"))
                        .isRight())
                .isTrue();
    }

    @Test
    void aComputedLabelFollowsItsSource() {
        Evaluation today = Runs.get("rec(\\($v, $g). {$v, twice: {($v * 2)}})($db)", Runs.graph("{1}"));

        Outcome outcome = Runs.put(today, Law.DEFAULT, rename(today, "1", "4")).get();

        Runs.assertSameValue(outcome.after().view(), Runs.graph("{4, twice: {8}}"));
    }

    @Test
    void leavingAFilterNamesTheConditionAndNeedsTheFlag() {
        Evaluation today = Runs.get(SENIORS, Runs.graph("{41}"));

        Diagnostic refusal = Runs.put(today, Law.DEFAULT, rename(today, "41", "20"))
                .getLeft()
                .diagnostic();
        Outcome forced =
                Runs.put(today, Law.ANYTHING, rename(today, "41", "20")).get();

        assertThat(refusal.notes().flatMap(Diagnostic.Note::span).map(Span::text))
                .containsExactly("$v > 35");
        Runs.assertSameValue(Runs.newSource(forced), Runs.graph("{20}"));
    }

    @Test
    void anEditGoesToAllThatDistinctAbsorbed() {
        Evaluation today = Runs.get("distinct($db)", Runs.graph("{t: {a}, t: {b}, t: {a}}"));

        Outcome outcome = Runs.put(today, Law.STRICT, rename(today, "t a", "c")).get();

        assertThat(outcome.edits()).hasSize(2);
        Runs.assertSameValue(Runs.newSource(outcome), Runs.graph("{t: {c}, t: {b}}"));
    }

    @Property(tries = 500, seed = "1")
    void getPut(@ForAll long seed) {
        Random random = new Random(seed);
        Evaluation today = Runs.get(MarkerInference.check(RandomPrograms.next(random)), RandomGraphs.next(random));
        GraphDiff unchanged = GraphDiff.byStructure(today.view(), today.view(), Pairing.Mode.AS_EDITED, Order.NONE);

        assertThat(Runs.put(today, Law.STRICT, unchanged.edits().toJavaArray(Edit[]::new))
                        .get()
                        .edits())
                .isEmpty();
    }

    @Test
    void putGet() {
        int carriedOut =
                DeepStack.call(() -> List.range(0, 1500).count(n -> putsAndGets(new Random(2_000_006L + n * 7919L))));

        assertThat(carriedOut).as("the renames that changed a source").isGreaterThan(150);
    }

    /** Whether a generated rename changed the source. If it is accepted, the new source must give the edited view. */
    private static boolean putsAndGets(Random random) {
        TypedProgram program = MarkerInference.check(RandomPrograms.next(random));
        Graph source = RandomGraphs.next(random);
        Evaluation today = Runs.get(program, source);
        if (today.view().edgeCount() == 0) {
            return false;
        }
        Edit edit = new Edit.Rename(random.nextInt(today.view().edgeCount()), RandomGraphs.label(random));

        return Runs.put(today, Law.STRICT, edit).exists(outcome -> {
            Graph changed = new EditedGraph(source, outcome.edits()).graph();
            Runs.assertSameValue(
                    Textbook.evaluate(program.program().body(), changed),
                    new EditedGraph(today.view(), List.of(edit)).graph());
            return !outcome.edits().isEmpty();
        });
    }
}
