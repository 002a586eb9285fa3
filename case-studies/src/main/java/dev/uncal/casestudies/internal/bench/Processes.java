package dev.uncal.casestudies.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times whole processes, with their files in a scratch folder. */
final class Processes implements AutoCloseable {
    static final String UNCAL = "../uncal";

    /** The time, and the peak resident memory, which is 0 without GNU time. */
    record Cost(double seconds, long mebibytes) {
        static Cost median(List<Cost> runs) {
            int middle = runs.size() / 2;
            return new Cost(
                    runs.stream().mapToDouble(Cost::seconds).sorted().toArray()[middle],
                    runs.stream().mapToLong(Cost::mebibytes).sorted().toArray()[middle]);
        }

        String show() {
            return String.format(Locale.ROOT, seconds < 0.5 ? "%.3f s" : "%.2f s", seconds)
                    + (mebibytes > 0 ? ", " + Markdown.count(mebibytes) + " MiB" : "");
        }

        String showRatioTo(Cost other) {
            return Markdown.ratio(seconds, other.seconds)
                    + (mebibytes > 0 ? ", " + Markdown.ratio((double) mebibytes, (double) other.mebibytes) : "");
        }

        Cost withoutMemory() {
            return new Cost(seconds, 0);
        }
    }

    /** What uncal and a peer cost for one job. */
    record Match(Cost ours, Cost theirs) {}

    private final Path folder = Files.createTempDirectory("uncal-bench");
    private final List<String> gnuTime =
            List.of("time", "-f", "%M", "-o", file("memory").toString());
    private final boolean hasGnuTime = succeeds(joined(gnuTime, List.of("true")));

    Processes() throws IOException {
        run(List.of(UNCAL, "--version")); // Builds the tool and its class archive, if that is needed.
    }

    static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The command with one more variable, given as {@code NAME=VALUE}. */
    static List<String> with(String variable, List<String> command) {
        return joined(List.of("env", variable), command);
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** What the last process printed. */
    Path output() {
        return file("stdout");
    }

    /** The medians of runs that take turns, so that both meet the same load. The peer runs last. */
    Match sideBySide(List<String> ours, List<String> theirs, int runs) throws IOException {
        List<Cost> ourRuns = new ArrayList<>();
        List<Cost> theirRuns = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            ourRuns.add(timeOnce(ours));
            theirRuns.add(timeOnce(theirs));
        }
        return new Match(Cost.median(ourRuns), Cost.median(theirRuns));
    }

    Cost time(List<String> command, int runs) throws IOException {
        List<Cost> costs = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            costs.add(timeOnce(command));
        }
        return Cost.median(costs);
    }

    private Cost timeOnce(List<String> command) throws IOException {
        long start = System.nanoTime();
        run(hasGnuTime ? joined(gnuTime, command) : command);
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Cost(
                seconds,
                hasGnuTime ? Long.parseLong(Files.readString(file("memory")).strip()) >> 10 : 0);
    }

    /** Runs a command that must succeed. */
    void run(List<String> command) throws IOException {
        if (exitCode(command) != 0) {
            throw new IllegalStateException(
                    String.join(" ", command) + " failed:\n" + Files.readString(file("stderr")));
        }
    }

    boolean succeeds(List<String> command) {
        try {
            return exitCode(command) == 0;
        } catch (IOException noSuchProgram) {
            return false;
        }
    }

    private int exitCode(List<String> command) throws IOException {
        ProcessBuilder process = new ProcessBuilder(command)
                .redirectOutput(output().toFile())
                .redirectError(file("stderr").toFile());
        process.environment().remove("UNCAL_OPTS");
        return process.start().onExit().join().exitValue();
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
