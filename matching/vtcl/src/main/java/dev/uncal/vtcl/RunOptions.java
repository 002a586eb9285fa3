package dev.uncal.vtcl;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Consumer;

/** How a {@link Machine} runs. It is immutable. */
public final class RunOptions {
    /** No arguments, no seed, 100 million steps, and no log. */
    public static final RunOptions DEFAULT = new RunOptions(List.empty(), Option.none(), 100_000_000, line -> {});

    private final List<String> arguments;
    private final Option<Long> seed;
    private final long maxSteps;
    private final Consumer<String> log;

    private RunOptions(List<String> arguments, Option<Long> seed, long maxSteps, Consumer<String> log) {
        this.arguments = arguments;
        this.seed = seed;
        this.maxSteps = maxSteps;
        this.log = log;
    }

    /** The strings that {@code main} takes as its inputs. */
    public RunOptions withArguments(Iterable<String> values) {
        return new RunOptions(List.ofAll(values), seed, maxSteps, log);
    }

    /** Makes {@code choose} draw from all its matches, rather than take the first that it finds. It seeds {@code random} too. */
    public RunOptions withSeed(long value) {
        return new RunOptions(arguments, Option.some(value), maxSteps, log);
    }

    /** The most statements that the run may execute. */
    public RunOptions withMaxSteps(long steps) {
        return new RunOptions(arguments, seed, steps, log);
    }

    /** Where each line of {@code log} goes, as it is made. */
    public RunOptions withLog(Consumer<String> lines) {
        return new RunOptions(arguments, seed, maxSteps, lines);
    }

    /** See {@link #withArguments}. */
    public List<String> arguments() {
        return arguments;
    }

    /** See {@link #withSeed}. */
    public Option<Long> seed() {
        return seed;
    }

    /** See {@link #withMaxSteps}. */
    public long maxSteps() {
        return maxSteps;
    }

    /** See {@link #withLog}. */
    public Consumer<String> log() {
        return log;
    }
}
