package dev.uncal.cli.internal;

import dev.uncal.api.internal.files.Transaction;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/** What a command sees of its process, so that it can also run inside another program. */
public final class Console {
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Path folder;
    private final Map<String, String> environment;
    private final boolean terminal;

    /**
     * A console on the given streams.
     *
     * @param folder what relative paths start from
     * @param terminal whether {@code err} is shown on a terminal
     */
    public Console(
            InputStream in,
            OutputStream out,
            OutputStream err,
            Path folder,
            Map<String, String> environment,
            boolean terminal) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.folder = folder;
        this.environment = environment;
        this.terminal = terminal;
    }

    public static Console ofProcess() {
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Path.of(""),
                System.getenv(),
                errorsGoToTerminal());
    }

    private static boolean errorsGoToTerminal() {
        try {
            String device = Path.of("/dev/fd/2").toRealPath().toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notADevice) {
            return false;
        }
    }

    InputStream in() {
        return in;
    }

    Path folder() {
        return folder;
    }

    boolean isSet(String variable) {
        return !environment.getOrDefault(variable, "").isEmpty();
    }

    void result(String text) {
        result(text.getBytes(StandardCharsets.UTF_8));
    }

    void result(byte[] bytes) {
        try {
            out.write(bytes);
            out.flush();
        } catch (IOException failure) {
            if (!Transaction.isBrokenPipe(failure)) {
                throw UncalException.badInput(
                        Diagnostic.of("cannot write to standard output: " + failure.getMessage()));
            }
        }
    }

    void message(Diagnostic diagnostic) {
        err.print(diagnostic.render(terminal && !isSet("NO_COLOR") && !"dumb".equals(environment.get("TERM"))));
    }

    PrintStream err() {
        return err;
    }
}
