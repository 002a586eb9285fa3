package dev.uncal.casestudies.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times whole processes, with their files in a scratch folder. */
final class Processes implements AutoCloseable {
    private static final Pattern PEAK_HEAP = Pattern.compile("peak heap: (\\d+) MiB");

    /** The median time, and what the last run printed as its peak heap, or 0. */
    record Cost(double seconds, int mebibytes) {
        String show() {
            return String.format(Locale.ROOT, "%.2f s", seconds) + (mebibytes > 0 ? ", " + mebibytes + " MiB" : "");
        }
    }

    private final Path folder = Files.createTempDirectory("uncal-bench");
    private final int runs;

    Processes(int runs) throws IOException {
        this.runs = runs;
        run(List.of("../uncal", "--version"), ""); // Builds the tool, if that is needed.
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** What the last process printed. */
    Path output() {
        return file("stdout");
    }

    static List<String> java(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    Cost time(List<String> command) throws IOException {
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            if (run(command, "") != 0) {
                throw new IllegalStateException(
                        String.join(" ", command) + " failed:\n" + Files.readString(file("stderr")));
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        Matcher peak = PEAK_HEAP.matcher(Files.readString(file("stderr")));
        return new Cost(seconds[runs / 2], peak.find() ? Integer.parseInt(peak.group(1)) : 0);
    }

    /** The exit code. */
    int run(List<String> command, String jvmOptions) throws IOException {
        ProcessBuilder process = new ProcessBuilder(command)
                .redirectOutput(output().toFile())
                .redirectError(file("stderr").toFile());
        process.environment().put("UNCAL_OPTS", jvmOptions);
        return process.start().onExit().join().exitValue();
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
