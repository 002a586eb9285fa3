package dev.uncal.casestudies.internal.bench;

import picocli.CommandLine.Option;

/** Which source a generator makes. */
final class SourceOptions {
    @Option(names = "--edges", paramLabel = "N", converter = Positive.class, description = "Least size of a source.")
    int edges = 100_000;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same source.")
    long seed = 1;
}
