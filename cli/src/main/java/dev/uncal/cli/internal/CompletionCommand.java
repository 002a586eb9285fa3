package dev.uncal.cli.internal;

import io.vavr.collection.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code uncal completion}. */
final class CompletionCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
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
