package dev.uncal.casestudies.internal.bench;

import dev.uncal.casestudies.internal.data.XmiClassModels;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sizes a source in objects, as model transformation tools do. */
@Command(name = "generate-xmi", description = "Prints a random model of class2rdb-xmi/classes.ecore.")
final class GenerateXmiCommand implements Callable<Integer> {
    private final PrintWriter out;

    @Option(names = "--objects", paramLabel = "N", converter = Positive.class, description = "Exact size of the model.")
    int objects = 100_000;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same model.")
    long seed = 1;

    GenerateXmiCommand(PrintWriter out) {
        this.out = out;
    }

    @Override
    public Integer call() throws IOException {
        if (objects < XmiClassModels.LEAST_OBJECTS) {
            throw UncalException.badInput(Diagnostic.of("--objects must be at least " + XmiClassModels.LEAST_OBJECTS));
        }
        XmiClassModels.write(objects, seed, out);
        return 0;
    }
}
