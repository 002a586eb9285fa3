package dev.uncal.cli.internal.document;

import dev.uncal.api.Document;
import dev.uncal.api.WriteOptions;
import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.invocation.Command;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.CommandSyntax;
import dev.uncal.cli.internal.options.Flag;
import io.vavr.collection.List;

/** {@code uncal convert}. */
public final class ConvertCommand implements Command {
    private static final String FILE = "FILE";

    @Override
    public CommandSyntax syntax() {
        return new CommandSyntax(
                "convert",
                List.of(FILE),
                List.of(Flag.OUTPUT, Flag.TO, Flag.MINIMIZE).appendAll(Flag.READING),
                "Writes a graph in another format.",
                "uncal convert people.uncal -o people.dot");
    }

    @Override
    public Exit run(Invocation call) {
        WriteOptions options = call.writeOptions();
        Document document = call.source(FILE);
        call.deliver(file -> document.convert(file, options), () -> document.convert(options));
        return Exit.DONE;
    }
}
