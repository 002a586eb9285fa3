package dev.uncal.cli.internal.edit;

import dev.uncal.cli.internal.console.Console;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.control.Option;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;

/** The user's editor. */
record ExternalEditor(String command, Console console) {
    static ExternalEditor of(Invocation call) {
        Console console = call.console;
        String command = console.variable("VISUAL")
                .orElse(() -> console.variable("EDITOR"))
                .orElse(() -> Option.when(console.canAsk(), "vi"))
                .getOrElseThrow(() ->
                        call.arguments.misuse("no editor is set", "set VISUAL or EDITOR, as in EDITOR='code -w'"));
        return new ExternalEditor(command, console);
    }

    /** Returns when the editor has ended well. */
    void open(Path file) {
        // The command is shell text, as it is for git. The file's name reaches it only as an argument.
        String script = "exec >&2\n" + (namesProgram() ? "\"$0\"" : command) + " \"$@\"";
        try {
            int status = console.process("/bin/sh", "-c", script, command, file.toString())
                    .start()
                    .waitFor();
            if (status != 0) {
                throw failure("ended with status " + status);
            }
        } catch (IOException unstartable) {
            throw failure("could not be started: " + unstartable.getMessage());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw failure("was interrupted");
        }
    }

    /** A program's whole path needs no quotes, even if it has spaces. */
    private boolean namesProgram() {
        File program = new File(command);
        return program.isAbsolute() && program.isFile() && program.canExecute();
    }

    private UncalException failure(String what) {
        return UncalException.badInput(
                Diagnostic.of("uncal edit: the editor (" + command + ") " + what + ", so nothing was changed"));
    }
}
