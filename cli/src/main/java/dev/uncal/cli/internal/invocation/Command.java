package dev.uncal.cli.internal.invocation;

import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.options.CommandSyntax;

/** One of uncal's commands. */
public interface Command {
    CommandSyntax syntax();

    Exit run(Invocation call);
}
