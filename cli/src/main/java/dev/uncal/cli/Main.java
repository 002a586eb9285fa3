package dev.uncal.cli;

import dev.uncal.cli.internal.Cli;
import dev.uncal.cli.internal.Console;

/** The {@code uncal} command. */
public final class Main {
    private Main() {}

    /** Runs one command line, and exits with its code. */
    public static void main(String[] arguments) {
        // picocli would otherwise load these packages to look for converters, on every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(Cli.run(Console.ofProcess(), arguments));
    }
}
