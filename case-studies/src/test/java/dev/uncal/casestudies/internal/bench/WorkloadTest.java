package dev.uncal.casestudies.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.casestudies.internal.Study;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.optimizer.internal.Optimizer;
import dev.uncal.runtime.internal.run.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs what the benchmarks time, on small sources and without a clock. */
class WorkloadTest {
    @ParameterizedTest
    @EnumSource
    void everyLevelGivesTheSameViewAndPutsTheRenameBack(Study study) {
        Evaluation plain = new Workload(study, Level.NONE, 600, 7).forward();
        Edit rename = new Edit.Rename(Workload.landmarkOf(plain.source().graph()), Workload.RENAMED);

        for (Level level : Level.values()) {
            Workload workload = new Workload(study, level, 600, 7);

            assertThat(Bisimulation.difference(workload.forward().view(), plain.view()))
                    .as(level.name())
                    .isEmpty();
            assertThat(workload.backward().edits()).as(level.name()).containsExactly(rename);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theEdgesBuiltGrowInStepWithTheSource(Study study) {
        assertThat(builtPerSourceEdge(study, 20_000)).isLessThan(1.5 * builtPerSourceEdge(study, 5_000));
    }

    @ParameterizedTest
    @EnumSource(names = {"CLASS2RDB_STAGED", "C2OSEL", "EX1", "PIPELINE"})
    void rewritingSavesAQuarterOfTheSteps(Study study) {
        assertThat(forward(study, Level.FULL).steps())
                .isLessThan(forward(study, Level.NONE).steps() * 3 / 4);
    }

    @ParameterizedTest
    @EnumSource
    void rewritingAddsNoSteps(Study study) {
        assertThat(forward(study, Level.FULL).steps())
                .isLessThanOrEqualTo(forward(study, Level.NONE).steps());
    }

    @Test
    void pim2psmHasFewerLoopsOnceItIsFused() {
        assertThat(loops(Level.FULL)).isLessThan(loops(Level.NONE));
    }

    private static int loops(Level level) {
        String printed = Printer.print(
                Optimizer.rewrite(Study.PIM2PSM.program(), level).program().program());
        return printed.split("rec\\(").length - 1;
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "PRIOR"})
    void c2oselPrimeBuildsWhatTheSelectionPassesOver(Level level) {
        assertThat(forward(Study.C2OSEL_PRIME, level).edgesBuilt())
                .isGreaterThan(forward(Study.C2OSEL, level).edgesBuilt());
    }

    private static Evaluation forward(Study study, Level level) {
        return new Workload(study, level, 2_000, 1).forward();
    }

    private static double builtPerSourceEdge(Study study, int edges) {
        Evaluation run = new Workload(study, Level.NONE, edges, 1).forward();
        return (double) run.edgesBuilt() / run.source().graph().edgeCount();
    }
}
