package dev.uncal.casestudies.internal.bench;

import dev.uncal.casestudies.internal.speed.Job;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.RunnerException;

/** Times uncal beside other code in a warm JVM, on the same input. A peer whose answer is not ours ends the run. */
record InMemoryPeers(Harness harness, Markdown table, int scale) {
    void plainJava(Job job) throws RunnerException {
        InMemoryBenchmark both = new InMemoryBenchmark();
        both.job = job;
        both.edges = scale;
        both.prepare();
        Graph ours = both.uncal();
        Graph theirs = both.plain();
        Answers.requireSame(
                "plain Java", ours.edgeCount() == theirs.edgeCount() && Bisimulation.equivalent(ours, theirs));
        Map<String, String> parameters = Map.of("job", job.name(), "edges", Integer.toString(scale));
        row(
                "`" + job + "` in memory, " + Markdown.count(scale) + " edges, beside plain Java",
                harness.time(InMemoryBenchmark.class, "uncal", parameters),
                harness.time(InMemoryBenchmark.class, "plain", parameters),
                "3×");
    }

    void jgrapht() throws IOException, RunnerException {
        ReadingBenchmark both = new ReadingBenchmark();
        both.edges = scale / 10;
        both.prepare();
        Graph ours = both.uncal();
        List<String> labels = IntStream.range(0, ours.edgeCount())
                .mapToObj(edge -> ours.label(edge).toString())
                .sorted()
                .toList();
        Answers.requireSame(
                "JGraphT", labels.equals(both.jgrapht().stream().sorted().toList()));
        Map<String, String> parameters = Map.of("edges", Integer.toString(both.edges));
        row(
                "Reading DOT, " + Markdown.count(both.edges) + " edges, beside JGraphT",
                harness.time(ReadingBenchmark.class, "uncal", parameters),
                harness.time(ReadingBenchmark.class, "jgrapht", parameters),
                "0.1×");
    }

    private void row(String measure, Timing ours, Timing theirs, String target) {
        table.row(
                measure,
                ours.show() + " ms",
                theirs.show() + " ms",
                Markdown.ratio(ours.median(), theirs.median()),
                target);
    }
}
