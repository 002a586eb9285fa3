package dev.uncal.cli.internal;

import dev.uncal.api.io.InterruptedWrites;
import dev.uncal.cli.internal.console.Console;
import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.invocation.Command;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.Arguments;
import dev.uncal.cli.internal.options.Flag;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Runs one command line, and turns whatever goes wrong into one message and an exit code. */
public final class Cli {
    /** Trees are walked by recursion, and {@code --max-depth} lets them grow. Only the pages in use cost memory. */
    private static final long STACK_BYTES = 512L << 20;

    private Cli() {}

    /** Runs {@code uncal ARGUMENTS} and returns its exit code. */
    public static int run(Console console, String... arguments) {
        return guard(console, () -> dispatch(console, List.of(arguments))).code;
    }

    static Exit guard(Console console, Supplier<Exit> work) {
        CompletableFuture<Exit> exit = new CompletableFuture<>();
        Thread worker = new Thread(null, () -> exit.complete(work.get()), "uncal", STACK_BYTES);
        worker.setUncaughtExceptionHandler((thread, failure) -> exit.completeExceptionally(failure));
        worker.setDaemon(true);
        worker.start();
        return exit.exceptionally(failure -> explain(console, failure)).join();
    }

    private static Exit dispatch(Console console, List<String> arguments) {
        if (arguments.isEmpty()) {
            console.err().print(Help.overview());
            return Exit.BAD_INPUT;
        }
        List<String> rest = arguments.tail();
        switch (arguments.head()) {
            case "--version", "-V" -> console.result(Help.version());
            case "--help", "-h", "help" ->
                console.result(rest.isEmpty() ? Help.overview() : Help.of(Commands.named(rest.head())));
            default -> {
                return run(console, Commands.named(arguments.head()), rest);
            }
        }
        return Exit.DONE;
    }

    private static Exit run(Console console, Command command, List<String> words) {
        Arguments arguments = Arguments.parse(command.syntax(), words);
        if (arguments.has(Flag.HELP) || arguments.has(Flag.VERSION)) {
            console.result(arguments.has(Flag.HELP) ? Help.of(command) : Help.version());
            return Exit.DONE;
        }
        Invocation call = new Invocation(arguments, console);
        Exit exit = InterruptedWrites.reportingTo(call::warn, () -> command.run(call));
        call.showStatistics();
        return exit;
    }

    private static Exit explain(Console console, Throwable failure) {
        if (failure instanceof UncalException expected) {
            console.message(expected.diagnostic());
            return Exit.of(expected);
        }
        if (failure instanceof OutOfMemoryError) {
            long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
            console.message(Diagnostic.of("uncal: out of memory, with a heap of " + mebibytes + " MiB")
                    .withHint("give it more, as in UNCAL_OPTS=-Xmx" + (mebibytes / 512 + 1) + "g"));
            return Exit.LIMIT;
        }
        if (failure instanceof StackOverflowError) {
            console.message(
                    Diagnostic.of("uncal: out of stack").withHint("make the program or the text nest less deeply"));
            return Exit.LIMIT;
        }
        console.message(Diagnostic.of("uncal: internal error: " + failure)
                .withHint("this is a bug in uncal; set UNCAL_DEBUG=1 to see where it happened"));
        if (console.isSet("UNCAL_DEBUG")) {
            failure.printStackTrace(console.err());
        }
        return Exit.BUG;
    }
}
