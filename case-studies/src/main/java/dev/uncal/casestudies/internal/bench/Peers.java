package dev.uncal.casestudies.internal.bench;

import dev.uncal.api.Documents;
import dev.uncal.api.ReadOptions;
import dev.uncal.casestudies.internal.speed.EtlPeer;
import dev.uncal.casestudies.internal.speed.Job;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.RunnerException;

/** Times uncal beside other tools on the same input. A peer whose answer is not ours ends the run. */
record Peers(Processes processes, Harness harness, Markdown table, int scale) {
    private static final String JQ = "[.users[] | select(.age > 60) | {name, city: .address.city}]";

    void head() {
        table.head("Measure", "uncal", "Peer", "Ratio");
    }

    void plainJava(Job job) throws RunnerException {
        InMemoryBenchmark both = new InMemoryBenchmark();
        both.job = job;
        both.edges = scale;
        both.prepare();
        Graph ours = both.uncal();
        Graph theirs = both.plain();
        requireSame("plain Java", ours.edgeCount() == theirs.edgeCount() && Bisimulation.equivalent(ours, theirs));
        Map<String, String> parameters = Map.of("job", job.name(), "edges", Integer.toString(scale));
        row(
                "`" + job + "` in memory, " + Markdown.count(scale) + " edges, beside plain Java",
                harness.time(InMemoryBenchmark.class, "uncal", parameters),
                harness.time(InMemoryBenchmark.class, "plain", parameters));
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
        requireSame("JGraphT", labels.equals(both.jgrapht().stream().sorted().toList()));
        Map<String, String> parameters = Map.of("edges", Integer.toString(both.edges));
        row(
                "Reading DOT, " + Markdown.count(both.edges) + " edges, beside JGraphT",
                harness.time(ReadingBenchmark.class, "uncal", parameters),
                harness.time(ReadingBenchmark.class, "jgrapht", parameters));
    }

    void jq() throws IOException {
        RoundTrip files = new RoundTrip(Job.SENIORS, 5 * scale, processes);
        Processes.Cost ours =
                processes.time(List.of("../uncal", "get", Job.SENIORS.query().toString(), files.source.toString()));
        String answer = Files.readString(processes.output()).replaceAll("\\s", "");
        Processes.Cost theirs = processes.time(List.of("jq", JQ, files.source.toString()));
        requireSame("jq", answer.equals(Files.readString(processes.output()).replaceAll("\\s", "")));
        row("`seniors`, " + Markdown.count(5L * scale) + " edges, beside `jq`", ours, theirs);
    }

    void etl() throws IOException {
        RoundTrip files = new RoundTrip(Job.CLASS2RDB, scale, processes);
        Path other = processes.file("etl.xmi");
        Processes.Cost ours = processes.time(files.get("--no-base"));
        Processes.Cost theirs =
                processes.time(Processes.java(EtlPeer.class, files.source.toString(), other.toString()));
        ReadOptions tables = ReadOptions.DEFAULT.withSchema(
                dev.uncal.api.Schema.read(Path.of("class2rdb-xmi/tables.ecore"), ReadOptions.DEFAULT));
        requireSame(
                "Epsilon ETL",
                Bisimulation.equivalent(
                        Documents.read(files.view, tables).graph(),
                        Documents.read(other, tables).graph()));
        row(
                "Class2RDB, XMI to XMI, " + Markdown.count(scale / Job.EDGES_PER_OBJECT)
                        + " objects, beside Epsilon ETL",
                ours,
                theirs);
    }

    void emptyJava() throws IOException {
        RoundTrip files = new RoundTrip(Job.SENIORS, 1000, processes);
        List<String> empty = new ArrayList<>(Processes.java(Empty.class));
        empty.set(2, "target/classes");
        row("`seniors`, 1,000 edges, beside an empty Java program", processes.time(files.get()), processes.time(empty));
    }

    private void row(String measure, Timing ours, Timing theirs) {
        table.row(measure, ours.show() + " ms", theirs.show() + " ms", Markdown.ratio(ours.median(), theirs.median()));
    }

    private void row(String measure, Processes.Cost ours, Processes.Cost theirs) {
        table.row(measure, ours.show(), theirs.show(), Markdown.ratio(ours.seconds(), theirs.seconds()));
    }

    static void requireSame(String peer, boolean same) {
        if (!same) {
            throw new IllegalStateException(peer + " gives another answer");
        }
    }
}
