package dev.uncal.vtcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.Pattern;
import org.junit.jupiter.api.Test;

class MachineTest extends Zoo {
    private static final String FAILS = "rule main() = seq { delete(zoo.cat); fail; }";

    @Test
    void aCheckWithoutAModelTakesElementNamesOnTrust() {
        SourceText file = new SourceText(
                "m.vtcl", "namespace n; machine m { pattern p(X) = { Unicorn(X); } rule main() = skip; }");

        assertThat(Machine.check(Limits.DEFAULT, file)).containsExactly(new MachineSummary("n.m", 1, 0, 1, 0));
        assertThatThrownBy(() -> Machine.load(model, Limits.DEFAULT, file))
                .isInstanceOf(UncalException.class)
                .hasMessageContaining("Unicorn");
    }

    @Test
    void aCheckWithoutAModelFindsOtherMistakes() {
        SourceText file = new SourceText("m.vtcl", "machine m { rule main() = call missing(); }");

        assertThatThrownBy(() -> Machine.check(Limits.DEFAULT, file))
                .isInstanceOf(UncalException.class)
                .hasMessageContaining("missing");
    }

    @Test
    void theFirstMainRunsUnlessAnotherIsNamed() {
        Machine both = Machine.load(
                model,
                Limits.DEFAULT,
                new SourceText("a.vtcl", "machine a { rule main() = print(1); }"),
                new SourceText("b.vtcl", "machine b { rule main() = print(2); }"));

        assertThat(both.summaries().map(MachineSummary::name)).containsExactly("a", "b");
        assertThat(both.run(RunOptions.DEFAULT).get()).isEqualTo("1");
        assertThat(both.run(RunOptions.DEFAULT.withMachine("b").withSeed(1)).get())
                .isEqualTo("2");
    }

    @Test
    void aFailedRunKeepsItsChangesOnlyWithoutRollback() {
        String before = text();

        assertThat(machine(FAILS).run(RunOptions.DEFAULT).isLeft()).isTrue();
        assertThat(text()).isEqualTo(before);

        assertThat(machine(FAILS)
                        .run(RunOptions.DEFAULT.withoutRollback().withMaxSteps(10))
                        .isLeft())
                .isTrue();
        assertThat(model.find("zoo.cat")).isEmpty();
    }

    @Test
    void sortedMatchesComeInTheOrderOfTheModelAndOutliveAChange() {
        Pattern classes = machine("pattern p(C) = { Class(C); }").pattern("p");

        assertThat(model.matcher().sortedMatches(classes).map(match -> {
                    model.setValue(match.get("C"), "seen");
                    return match.get("C").name();
                }))
                .containsExactly("animal", "cat", "lion");
    }
}
