package dev.uncal.casestudies.internal.bench;

import dev.uncal.casestudies.internal.Study;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.optimizer.internal.Optimizer;
import dev.uncal.runtime.internal.eval.Store;
import io.vavr.collection.List;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.util.ListStatistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Measures the rows of {@link Table1}. */
@Command(name = "table1", description = "Times get and put at each level of optimization, and prints a Markdown table.")
final class Table1Command implements Callable<Integer> {
    private final PrintWriter out;
    private final PrintWriter progress;

    @Parameters(
            paramLabel = "STUDY",
            showDefaultValue = Visibility.NEVER,
            description = "Any of ${COMPLETION-CANDIDATES}; all by default.")
    Study[] studies = {};

    @Mixin
    SourceOptions source = new SourceOptions();

    @Mixin
    Harness harness = new Harness();

    Table1Command(PrintWriter out, PrintWriter progress) {
        this.out = out;
        this.progress = progress;
    }

    @Override
    public Integer call() throws RunnerException {
        List<Table1.Row> rows = List.empty();
        for (Study study :
                List.of(studies.length == 0 ? Study.values() : studies).distinct()) {
            progress.println(study.title());
            rows = rows.appendAll(measure(study));
        }
        out.println(Table1.markdown(rows));
        out.printf(Locale.ROOT, "Sources of %,d edges, from seed %d.%n", source.edges, source.seed);
        out.println(harness.method());
        return 0;
    }

    private List<Table1.Row> measure(Study study) throws RunnerException {
        Map<String, String> parameters = Map.of(
                "study", study.name(),
                "edges", Integer.toString(source.edges),
                "seed", Long.toString(source.seed));
        RunResult forward = harness.run(Table1Benchmark.class, "forward", parameters);
        RunResult backward = harness.run(Table1Benchmark.class, "backward", parameters);
        return List.of(Level.values()).map(level -> {
            Store built = new Workload(study, level, source.edges, source.seed)
                    .forward()
                    .run()
                    .store();
            return new Table1.Row(
                    study,
                    level,
                    Optimizer.rewrite(study.program(), level).fusions(),
                    built.edgesBuilt(),
                    built.steps(),
                    timeOf(level, forward),
                    timeOf(level, backward));
        });
    }

    /** Reads the {@link Table1Benchmark.Clocks} of each iteration. */
    private static Timing timeOf(Level level, RunResult run) {
        return Timing.of(new ListStatistics(run.getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .mapToDouble(iteration ->
                        count(iteration, level.name().toLowerCase(Locale.ROOT)) / count(iteration, "rounds") / 1e6)
                .toArray()));
    }

    private static double count(IterationResult iteration, String counter) {
        return Objects.requireNonNull(iteration.getSecondaryResults().get(counter))
                .getScore();
    }
}
