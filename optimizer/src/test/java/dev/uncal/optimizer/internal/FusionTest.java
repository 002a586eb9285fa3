package dev.uncal.optimizer.internal;

import static dev.uncal.optimizer.internal.Programs.compositions;
import static dev.uncal.optimizer.internal.Programs.nodes;
import static dev.uncal.optimizer.internal.Programs.relabel;
import static dev.uncal.optimizer.internal.Programs.uncal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.syntax.Survey;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.testing.RandomGraphs;
import dev.uncal.lang.testing.TestGraphs;
import dev.uncal.optimizer.internal.labels.DropEmptyLoop;
import dev.uncal.optimizer.internal.labels.DropHopelessSearch;
import dev.uncal.optimizer.internal.rule.Omission;
import dev.uncal.optimizer.internal.rule.RewriteStep;
import io.vavr.collection.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FusionTest {
    private static final String EXAMPLE_4 = """
            rec(λ($l1, $g1). if $l1 = a then {$l1: $g1} else {})(
              rec(λ($l, $g). rec(λ($k, $h). if $l = $k then {result: $h} else {})($g))($db))""";

    @Test
    void example4HasAnEmptyBodyByThePapersRules() {
        Rewriting rewriting = Optimizer.rewrite(
                uncal(EXAMPLE_4),
                Rules.at(Level.FULL)
                        .reject(rule -> rule instanceof DropHopelessSearch || rule instanceof DropEmptyLoop),
                true);
        assertThat(Programs.show(rewriting.program())).isEqualTo("rec(\\($l, $g). rec(\\($k, $h). {})($g))($db)");
        assertThat(rewriting.fusions().values()).containsExactly(0, 0, 2);
    }

    @Test
    void example4IsDroppedBeforeAnyFusionAtFull() {
        Rewriting rewriting = Optimizer.rewrite(uncal(EXAMPLE_4), Level.FULL);
        assertThat(Programs.show(rewriting.program())).isEqualTo("{}");
        assertThat(rewriting.steps().map(RewriteStep::rule)).containsExactly("DropHopelessSearch");
    }

    @Test
    void example4KeepsItsEdgesAtPrior() {
        Rewriting rewriting = Optimizer.rewrite(uncal(EXAMPLE_4), Level.PRIOR);
        assertThat(Programs.show(rewriting.program())).contains("{result: ");
        assertThat(rewriting.fusions().values()).containsExactly(0, 1, 0);
    }

    @ParameterizedTest
    @EnumSource(names = {"PRIOR", "FULL"})
    void anInvariantArgumentIsNamedAndNotFused(Level level) {
        Rewriting rewriting = Optimizer.rewrite(uncal("""
                rec(λ($l, $g). rec(λ($k, $h). if $k = $l then {$k} else {})(
                  rec(λ($m, $i). {$m: $i})($db)))($db)"""), level);
        assertThat(Programs.show(rewriting.program())).startsWith("let $once =");
        assertThat(rewriting.fusions().values()).containsOnly(0);
        assertThat(rewriting.omissions().map(Omission::reason))
                .containsExactly("it would repeat the argument for each edge of a loop that it does not depend on");
    }

    @Test
    void noneChangesNothing() {
        TypedProgram program = uncal(EXAMPLE_4);
        assertThat(Optimizer.rewrite(program, Level.NONE).program()).isSameAs(program);
    }

    @Test
    void aPipelineOfFourStagesBecomesOneRec() {
        Rewriting rewriting = Optimizer.rewrite(uncal(relabel(relabel(relabel(relabel("$db"))))), Level.FULL);
        assertThat(nodes(Expr.Rec.class, rewriting.program())).hasSize(1);
        assertThat(rewriting.fusions().values()).containsExactly(3, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rec(λ($k, $h). {$k: $h})($db)",
                "rec(λ($k, $h). {$k: $db})($db)",
                "rec(λ($k, $h). {$k: &} U $h)($db)"
            })
    void aRecursiveConsumerStaysOutOfPiecesThatShareASubgraph(String producer) {
        TypedProgram program = uncal(relabel(producer));
        Rewriting guarded = Optimizer.rewrite(program, Level.FULL);
        assertThat(Programs.show(guarded.program())).isEqualTo(Programs.show(program));
        assertThat(guarded.steps()).isEmpty();
        assertThat(guarded.omissions().map(Omission::reason))
                .contains("copies of the outer `rec` would each visit shared nodes again");
        assertThat(new Audit(program, Rules.at(Level.FULL), false).fired()).contains("FuseRecs");
    }

    /** Remark 1 (i). */
    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void noCompositionIsLeftWhereTheConsumerIgnoresItsGraph(@ForAll long seed) {
        Random random = new Random(seed);
        String consumer = piece(random, 2, "$l", List.of("&", "&", "{}"));
        String inner =
                random.nextBoolean() ? "rec(λ($j, $f). " + piece(random, 1, "$j", List.of("$f", "{}")) + ")($h)" : "$h";
        String producer = "rec(λ($k, $h). " + piece(random, 2, "$k", List.of("&", "&", "{}", inner)) + ")($db)";
        assertFuses(consumer, context(random, 2, producer, true), random);
    }

    /** Remark 1 (ii). */
    @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
    void noCompositionIsLeftWhereTheProducerHasNoOutputs(@ForAll long seed) {
        Random random = new Random(seed);
        String consumer = "{$l: $g} U " + piece(random, 1, "$l", List.of("$g", "{}", "&"));
        String inner = "rec(λ($j, $f). " + piece(random, 1, "$j", List.of("$f", "$h", "{}")) + ")($h)";
        String producer = "rec(λ($k, $h). " + context(random, 1, inner, false) + ")($db)";
        assertFuses(consumer, context(random, 2, producer, false), random);
    }

    private static void assertFuses(String consumer, String argument, Random random) {
        TypedProgram program = uncal("rec(λ($l, $g). " + consumer + ")(" + argument + ")");
        Audit audit = DeepStack.call(() -> new Audit(program, Rules.at(Level.FULL), false).endsByItself());
        assertThat(audit.agreesOn(RandomGraphs.next(random)) || audit.agreesOn(TestGraphs.of("0 a 1", "1 b 2")))
                .isTrue();
        int left = DeepStack.call(() -> compositions(audit.result()) + recsOverNamedRecs(audit.result()));
        assertThat(left)
                .as(() -> Programs.show(program) + "\nbecame\n" + Programs.show(audit.result()))
                .isZero();
    }

    /** A composition that a {@code let} hides is still one. */
    private static int recsOverNamedRecs(TypedProgram program) {
        List<Name> named = nodes(Expr.Let.class, program)
                .filter(let -> Programs.holdsRec(let.value()))
                .map(Expr.Let::name);
        return nodes(Expr.Rec.class, program)
                .count(rec -> named.exists(name -> Survey.of(rec.argument()).uses(name) > 0));
    }

    private static String piece(Random random, int depth, String label, List<String> ends) {
        if (depth == 0) {
            return ends.get(random.nextInt(ends.size()));
        }
        String first = piece(random, depth - 1, label, ends);
        String second = piece(random, depth - 1, label, ends);
        return switch (random.nextInt(4)) {
            case 0 -> "(if " + label + " = a then " + first + " else " + second + ")";
            case 1 -> "(" + first + " U {b: " + second + "})";
            default -> "{" + label + ": " + first + "}";
        };
    }

    private static String context(Random random, int depth, String hole, boolean withMarkers) {
        if (depth == 0) {
            return hole;
        }
        String inside = context(random, depth - 1, hole, withMarkers);
        return switch (random.nextInt(withMarkers ? 7 : 5)) {
            case 0 -> "{a: " + inside + "}";
            case 1 -> "({c} U " + inside + ")";
            case 2 -> "(if isempty($db) then {d} else " + inside + ")";
            case 3 -> "{!: " + inside + "}";
            case 4 -> inside;
            case 5 -> "({a: &y, b: &y} @ (&y := " + inside + "))";
            default -> "cycle({c: &} U " + inside + ")";
        };
    }
}
