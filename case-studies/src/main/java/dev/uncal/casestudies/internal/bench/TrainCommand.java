package dev.uncal.casestudies.internal.bench;

import dev.uncal.casestudies.internal.matching.RailwayCsv;
import dev.uncal.casestudies.internal.matching.TrainQuery;
import dev.uncal.matching.Matcher;
import dev.uncal.matching.Pattern;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the Train Benchmark's queries on one of its own models. */
@Command(
        name = "train",
        description = "Counts the matches of the Train Benchmark's six queries in a folder of its CSV files.")
final class TrainCommand implements Runnable {
    private final PrintWriter out;

    @Parameters(paramLabel = "FOLDER", description = "It has a file such as railway-repair-1-Route.csv for each type.")
    Path folder = Path.of("");

    @Option(names = "--explain", description = "Show each query's plans too.")
    boolean explains;

    TrainCommand(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void run() {
        Matcher matcher = RailwayCsv.read(
                        Path.of(System.getProperty("bench.caller", "")).resolve(folder))
                .load()
                .matcher();
        for (TrainQuery query : TrainQuery.values()) {
            Pattern pattern = query.pattern();
            out.println(explains ? matcher.explain(pattern) : pattern.name() + " " + matcher.count(pattern));
        }
    }
}
