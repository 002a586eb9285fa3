package dev.uncal.cli.internal.direct;

import dev.uncal.api.DirectEdit;
import dev.uncal.api.SetOptions;
import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.invocation.Command;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.Arguments;
import dev.uncal.cli.internal.options.CommandSyntax;
import dev.uncal.cli.internal.options.Flag;
import io.vavr.collection.List;

/** {@code uncal set}. */
public final class SetCommand implements Command {
    private static final String PATH = "PATH";

    @Override
    public CommandSyntax syntax() {
        return new CommandSyntax(
                "set",
                List.of(PATH, Arguments.VALUE, Arguments.SOURCES),
                List.of(Flag.STRING, Flag.CREATE).appendAll(DirectRun.FLAGS),
                "Gives a value to every end of a path, in each document of each file.",
                "uncal set services.web.image nginx:1.27 compose.yaml --in-place");
    }

    @Override
    public Exit run(Invocation call) {
        Arguments arguments = call.arguments;
        SetOptions options = arguments.has(Flag.STRING) ? SetOptions.DEFAULT.asString() : SetOptions.DEFAULT;
        options = arguments.has(Flag.CREATE) ? options.creating() : options;
        return new DirectRun(call)
                .run(DirectEdit.set(arguments.operand(PATH), arguments.operand(Arguments.VALUE), options));
    }
}
