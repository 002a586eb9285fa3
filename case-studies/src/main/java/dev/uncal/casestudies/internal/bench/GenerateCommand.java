package dev.uncal.casestudies.internal.bench;

import dev.uncal.casestudies.internal.Study;
import dev.uncal.formats.internal.Formats;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives the benchmarks' sources to other tools. */
@Command(name = "generate", description = "Prints a random source for a study.")
final class GenerateCommand implements Callable<Integer> {
    private final PrintWriter out;

    @Parameters(paramLabel = "STUDY", description = "One of ${COMPLETION-CANDIDATES}.")
    @SuppressWarnings("NullAway.Init") // picocli requires it.
    Study study;

    @Option(names = "--to", paramLabel = "FORMAT", description = "The format to write.")
    String format = "dot";

    @Mixin
    SourceOptions source = new SourceOptions();

    GenerateCommand(PrintWriter out) {
        this.out = out;
    }

    @Override
    public Integer call() throws IOException {
        Formats.INSTALLED.named(format).write(study.generator().generate(source.edges, source.seed), out);
        return 0;
    }
}
