package dev.uncal.casestudies.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.uncal.api.Document;
import dev.uncal.api.Documents;
import dev.uncal.casestudies.internal.speed.Job;
import dev.uncal.casestudies.internal.speed.PlainJava;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the figures of the manual's page on speed. */
@Command(
        name = "speed",
        description = "Times get and put at several sizes and beside peers, and prints Markdown tables.")
final class SpeedCommand implements Callable<Integer> {
    /** What can be measured on its own. The parts before {@code SIZES} share the table of peers. */
    enum Part {
        PLAIN,
        JGRAPHT,
        JQ,
        ETL,
        START,
        SIZES,
        EDITS,
        HEAP
    }

    private final Markdown table;

    @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}.")
    List<Part> parts = List.of(Part.values());

    @Option(names = "--jobs", split = ",", paramLabel = "JOB", description = "For plain, sizes and heap.")
    List<Job> jobs = List.of(Job.values());

    @Option(
            names = "--sizes",
            split = ",",
            paramLabel = "EDGES",
            converter = Positive.class,
            description = "For sizes.")
    List<Integer> sizes = List.of(10_000, 100_000, 1_000_000, 10_000_000);

    @Option(
            names = "--scale",
            paramLabel = "EDGES",
            converter = Positive.class,
            description = "The size that the other parts go by.")
    int scale = 1_000_000;

    @Option(
            names = "--records",
            paramLabel = "N",
            converter = Positive.class,
            description = "For edits, which also times a tenth of them.")
    int records = 100_000;

    @Option(
            names = "--runs",
            paramLabel = "N",
            converter = Positive.class,
            description = "Of each process; the median counts.")
    int runs = 3;

    @Mixin
    Harness harness = new Harness();

    SpeedCommand(PrintWriter out) {
        table = new Markdown(out);
    }

    @Override
    public Integer call() throws IOException, RunnerException {
        try (Processes processes = new Processes(runs)) {
            Peers peers = new Peers(processes, harness, table, scale);
            if (parts.stream().anyMatch(part -> part.compareTo(Part.SIZES) < 0)) {
                peers.head();
            }
            for (Part part : EnumSet.copyOf(parts)) {
                switch (part) {
                    case PLAIN -> {
                        for (Job job :
                                jobs.stream().filter(PlainJava.JOBS::contains).toList()) {
                            peers.plainJava(job);
                        }
                    }
                    case JGRAPHT -> peers.jgrapht();
                    case JQ -> peers.jq();
                    case ETL -> peers.etl();
                    case START -> peers.emptyJava();
                    case SIZES -> sizes(processes);
                    case EDITS -> edits(processes);
                    case HEAP -> heap(processes);
                }
            }
        }
        table.out().println("\nA process's time is the median of " + runs + ". " + harness.method());
        return 0;
    }

    private void sizes(Processes processes) throws IOException {
        table.head("Job", "Edges", "get", "put", "put ÷ get", "Growth of get", "Growth of put");
        for (Job job : jobs) {
            List<Processes.Cost> before = List.of();
            for (int edges : sizes) {
                RoundTrip files = new RoundTrip(job, edges, processes);
                Processes.Cost get = processes.time(files.get("--stats"));
                Processes.Cost put = processes.time(files.put("--stats"));
                Peers.requireSame("The put", files.sourceWasUpdated());
                table.row(
                        "`" + job + "`",
                        Markdown.count(edges),
                        get.show(),
                        put.show(),
                        Markdown.ratio(put.seconds(), get.seconds()),
                        before.isEmpty() ? "" : growth(get, before.get(0)),
                        before.isEmpty() ? "" : growth(put, before.get(1)));
                before = List.of(get, put);
            }
        }
    }

    private static String growth(Processes.Cost now, Processes.Cost before) {
        return Markdown.ratio(now.seconds(), before.seconds()) + ", "
                + Markdown.ratio(now.mebibytes(), before.mebibytes());
    }

    private void edits(Processes processes) throws IOException {
        int tenth = Math.max(1, records / 10);
        table.head(
                "Edit",
                "Format",
                Markdown.count(tenth) + " records",
                Markdown.count(records) + " records",
                "Growth",
                "Target");
        for (BulkEdit job : BulkEdit.values()) {
            for (BulkEdit.Notation notation : BulkEdit.Notation.values()) {
                Processes.Cost small = timePut(job, notation, tenth, processes);
                Processes.Cost large = timePut(job, notation, records, processes);
                table.row(
                        job,
                        notation,
                        small.show(),
                        large.show(),
                        Markdown.ratio(large.seconds(), small.seconds()),
                        "12×");
            }
        }
    }

    private static Processes.Cost timePut(BulkEdit job, BulkEdit.Notation notation, int size, Processes processes)
            throws IOException {
        BulkEdit.Texts texts = job.texts(size, notation);
        Path source = Files.writeString(processes.file("items." + notation.extension()), texts.source());
        Path view = processes.file("view-" + job.name() + size + "." + notation.extension());
        List<String> get = List.of("../uncal", "get", "-e", job.query, source.toString(), "-o", view.toString());
        Peers.requireSame("The get", processes.run(get, "") == 0);
        Files.writeString(view, texts.editedView());
        Processes.Cost cost = processes.time(
                List.of("../uncal", "put", "-e", job.query, source.toString(), view.toString(), "--stats"));
        String name = "result." + notation.extension();
        Document result = Documents.read(name, Files.readAllBytes(processes.output()));
        Peers.requireSame(
                "The put",
                result.exactDifference(Documents.read(name, texts.expected().getBytes(UTF_8)))
                        .isEmpty());
        return cost;
    }

    private void heap(Processes processes) throws IOException {
        table.head("Job, " + Markdown.count(scale) + " edges", "get in 256 MiB", "put in 512 MiB");
        for (Job job : jobs) {
            RoundTrip files = new RoundTrip(job, scale, processes);
            boolean gets = processes.run(files.get(), "-Xmx256m") == 0;
            boolean puts = (gets || processes.run(files.get(), "") == 0) && processes.run(files.put(), "-Xmx512m") == 0;
            table.row("`" + job + "`", gets ? "yes" : "no", puts ? "yes" : "no");
        }
    }
}
