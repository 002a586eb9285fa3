package dev.uncal.cli.internal;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;

/** One of uncal's commands. */
interface Command {
    /**
     * What parsing and help know of a command.
     *
     * @param operands the names of the files that it takes, in order
     * @param flags its options, besides {@link Flag#COMMON}
     */
    record Syntax(String name, List<String> operands, List<Flag> flags, String summary, String example) {
        List<Flag> allFlags() {
            return flags.appendAll(Flag.COMMON);
        }

        String usage() {
            return operands.prepend(name).mkString("uncal ", " ", " [OPTION]...");
        }

        UncalException misuse(String message, String hint) {
            return UncalException.badInput(
                    Diagnostic.of("uncal " + name + ": " + message).withHint(hint));
        }
    }

    Syntax syntax();

    Exit run(Invocation call);
}
