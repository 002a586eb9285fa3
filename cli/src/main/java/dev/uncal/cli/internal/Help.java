package dev.uncal.cli.internal;

import dev.uncal.cli.internal.invocation.Command;
import dev.uncal.cli.internal.options.CommandSyntax;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The texts of {@code --help} and {@code --version}. */
final class Help {
    private static final int WIDTH = 100;

    private Help() {}

    static String version() {
        return "uncal " + Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "(unpackaged)")
                + "\n";
    }

    static String overview() {
        String commands = Commands.NAMES
                .map(name -> String.format(
                        "  %-11s%s\n", name, Commands.named(name).syntax().summary()))
                .mkString();
        return "Usage: uncal COMMAND [ARGUMENT]...\n"
                + "Takes a view of a graph, and puts edits to the view back into the source.\n\n"
                + "Commands:\n" + commands
                + """

                Example:
                  uncal get contacts.uncal people.uncal -o view.uncal
                  uncal put contacts.uncal people.uncal view.uncal --in-place

                uncal COMMAND --help lists a command's options; uncal --version shows the version.
                Exit codes: 0 done, 1 the answer is no, 2 bad usage or input, 3 a limit, 70 a bug.
                """;
    }

    static CommandSpec specOf(CommandSyntax syntax) {
        CommandSpec spec = CommandSpec.create().interpolateVariables(false);
        syntax.allFlags().forEach(flag -> spec.addOption(flag.toSpec()));
        return spec;
    }

    static String of(Command command) {
        CommandSyntax syntax = command.syntax();
        CommandSpec spec = specOf(syntax);
        spec.parser().separator(" ");
        spec.usageMessage().width(WIDTH).longOptionsMaxWidth(26).sortOptions(false);
        String options =
                new CommandLine.Help(spec, CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF)).optionList();
        return "Usage: " + syntax.usage() + "\n" + syntax.summary() + " A file named - is standard input or output.\n\n"
                + "Options:\n" + options + "\nExample:\n  " + syntax.example() + "\n";
    }
}
