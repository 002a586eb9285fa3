package dev.uncal.casestudies;

import dev.uncal.lang.internal.syntax.DeepStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What Jazzer calls. The script {@code case-studies/fuzz} gives it a parser's name and a folder for the corpus. */
public final class FuzzTarget {
    private static FuzzedParser parser;

    private FuzzTarget() {}

    /** Starts Jazzer on a deep stack, so that no parser starts a thread and an endless recursion is a finding. */
    public static void main(String[] arguments) {
        DeepStack.call(() -> {
            try {
                // Only the profile "fuzz" has this class.
                return Class.forName("com.code_intelligence.jazzer.Jazzer")
                        .getMethod("main", String[].class)
                        .invoke(null, (Object) arguments);
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException(failure);
            }
        });
    }

    public static void fuzzerInitialize(String[] arguments) throws IOException {
        parser = FuzzedParser.named(arguments[0]);
        Path corpus = Files.createDirectories(Path.of(arguments[1]));
        List<String> seeds = FuzzSeeds.of(parser);
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(corpus.resolve("seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        parser.check(bytes);
    }
}
