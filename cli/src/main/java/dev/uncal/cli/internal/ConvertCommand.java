package dev.uncal.cli.internal;

import dev.uncal.api.Document;
import dev.uncal.api.WriteOptions;
import io.vavr.collection.List;

/** {@code uncal convert}. */
final class ConvertCommand implements Command {
    private static final String FILE = "FILE";

    @Override
    public Syntax syntax() {
        return new Syntax(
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
