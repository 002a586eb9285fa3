package dev.uncal.casestudies.internal.bench;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Option;

/** Runs JMH, with the options that every suite shares. */
final class Harness {
    @Option(names = "--forks", paramLabel = "N", converter = Positive.class, description = "JVMs for each figure.")
    int forks = 1;

    @Option(names = "--warmup", paramLabel = "MS", converter = Positive.class, description = "Warm-up in each JVM.")
    int warmup = 1500;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            converter = Positive.class,
            description = "Timed iterations in each JVM.")
    int iterations = 5;

    @Option(names = "--time", paramLabel = "MS", converter = Positive.class, description = "Length of an iteration.")
    int time = 150;

    @Option(names = "--heap", paramLabel = "MB", converter = Positive.class, description = "Heap of each JVM.")
    int heap = 512;

    @Option(names = "--verbose", description = "Show JMH's own output.")
    boolean verbose;

    Timing time(Class<?> benchmark, String method, Map<String, String> parameters) throws RunnerException {
        return Timing.of(run(benchmark, method, parameters).getPrimaryResult().getStatistics());
    }

    RunResult run(Class<?> benchmark, String method, Map<String, String> parameters) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(forks)
                .jvmArgs(jvmOptions())
                .warmupIterations(1)
                .warmupTime(TimeValue.milliseconds(warmup))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(time))
                .shouldFailOnError(true)
                .verbosity(verbose ? VerboseMode.NORMAL : VerboseMode.SILENT);
        parameters.forEach(options::param);
        return new Runner(options.build()).runSingle();
    }

    /** How the figures were taken, to print beside them. */
    String method() {
        return String.format(
                Locale.ROOT,
                "Times are medians ± half the interquartile range. JMH: forks %d, warm-up %d ms, iterations %d × %d ms.%n"
                        + "Java %s with `%s`, on %s %s with %d processors.",
                forks,
                warmup,
                iterations,
                time,
                Runtime.version(),
                String.join(" ", jvmOptions()),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
    }

    /** A fixed heap, touched at the start, keeps resizing and page faults out of short runs. */
    private String[] jvmOptions() {
        return new String[] {"-Xms" + heap + "m", "-Xmx" + heap + "m", "-XX:+UseSerialGC", "-XX:+AlwaysPreTouch"};
    }
}
