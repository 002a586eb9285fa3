package dev.uncal.casestudies;

import dev.uncal.cli.internal.Cli;
import dev.uncal.cli.internal.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a command printed and returned. Paths in its output are relative to its working folder. */
record Run(int exit, String out, String err) {
    /** Runs uncal in this process. */
    static Run uncal(Path folder, String input, List<String> arguments) {
        var in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        Console console = new Console(in, out, err, folder, Map.of("UNCAL_DEBUG", "1"), false);
        int exit = Cli.run(console, arguments.toArray(String[]::new));
        return new Run(exit, relative(out, folder), relative(err, folder));
    }

    /** Runs another program, with both of its outputs in {@link #out}. */
    static Run process(Path folder, List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), output, "");
    }

    private static String relative(ByteArrayOutputStream printed, Path folder) {
        return printed.toString(StandardCharsets.UTF_8).replace(folder + File.separator, "");
    }
}
