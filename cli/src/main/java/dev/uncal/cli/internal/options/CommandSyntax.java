package dev.uncal.cli.internal.options;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;

/**
 * What parsing and help know of a command.
 *
 * @param operands the names of the files that it takes, in order
 * @param flags its options, besides {@link Flag#COMMON}
 */
public record CommandSyntax(String name, List<String> operands, List<Flag> flags, String summary, String example) {
    public List<Flag> allFlags() {
        return flags.appendAll(Flag.COMMON);
    }

    public String usage() {
        return operands.prepend(name).mkString("uncal ", " ", " [OPTION]...");
    }

    UncalException misuse(String message, String hint) {
        return UncalException.badInput(
                Diagnostic.of("uncal " + name + ": " + message).withHint(hint));
    }
}
