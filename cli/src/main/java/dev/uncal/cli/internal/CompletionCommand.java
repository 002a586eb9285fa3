package dev.uncal.cli.internal;

import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.invocation.Command;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.CommandSyntax;
import dev.uncal.cli.internal.options.Flag;
import io.vavr.collection.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code uncal completion}. */
final class CompletionCommand implements Command {
    @Override
    public CommandSyntax syntax() {
        return new CommandSyntax(
                "completion",
                List.empty(),
                List.empty(),
                "Prints a script that completes commands and options in bash and zsh.",
                "uncal completion > ~/.local/share/bash-completion/completions/uncal");
    }

    @Override
    public Exit run(Invocation call) {
        CommandSpec uncal =
                CommandSpec.create().name("uncal").addOption(Flag.HELP.toSpec()).addOption(Flag.VERSION.toSpec());
        Commands.NAMES.forEach(name ->
                uncal.addSubcommand(name, Help.specOf(Commands.named(name).syntax())));
        call.console.result(AutoComplete.bash("uncal", new CommandLine(uncal)));
        return Exit.DONE;
    }
}
