package dev.uncal.casestudies.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.uncal.lang.diagnostic.UncalException;
import java.io.PrintWriter;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line of {@code case-studies/bench}. A suite is a subcommand. */
@Command(name = "bench", scope = ScopeType.INHERIT, showDefaultValues = true, usageHelpWidth = 100)
public final class Bench {
    @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show this help.")
    boolean help;

    private Bench() {}

    public static void main(String[] arguments) {
        System.exit(
                run(new PrintWriter(System.out, false, UTF_8), new PrintWriter(System.err, true, UTF_8), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int exit = new CommandLine(new Bench())
                .addSubcommand(new Table1Command(out, err))
                .addSubcommand(new SpeedCommand(out))
                .addSubcommand(new MatchingCommand(out))
                .addSubcommand(new TrainCommand(out))
                .addSubcommand(new FirePictureCommand(out))
                .addSubcommand(new GenerateCommand(out))
                .addSubcommand(new GenerateXmiCommand(out))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(out)
                .setErr(err)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                .execute(arguments);
        out.flush();
        return exit;
    }

    private static int report(Exception failure, PrintWriter err) throws Exception {
        if (failure instanceof UncalException) {
            err.println(failure.getMessage());
            return 2;
        }
        if (failure instanceof RunnerException) {
            err.println("bench: " + failure.getMessage());
            err.println("Run it again with --verbose to see why. A large source may need a larger --heap.");
            return 1;
        }
        throw failure;
    }
}
