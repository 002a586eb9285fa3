package dev.uncal.cli;

import dev.uncal.cli.internal.Cli;
import dev.uncal.cli.internal.console.Console;

/** The {@code uncal} command. */
public final class Main {
    private Main() {}

    /** Runs one command line, and exits with its code. */
    public static void main(String[] arguments) {
        int code = Cli.run(Console.ofProcess(), arguments);
        // Returning is quicker: since JDK 21, System.exit opens every jar in search of a logger.
        if (code != 0 || isHeldByAnotherThread()) {
            System.exit(code);
        }
    }

    private static boolean isHeldByAnotherThread() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> !thread.isDaemon() && !thread.equals(Thread.currentThread()));
    }
}
