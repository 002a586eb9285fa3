package dev.uncal.cli.internal;

import dev.uncal.api.View;
import dev.uncal.api.WriteOptions;
import io.vavr.collection.List;

/** {@code uncal get}. */
final class GetCommand implements Command {
    private static final String SOURCE = "SOURCE";

    @Override
    public Syntax syntax() {
        return new Syntax(
                "get",
                List.of(Arguments.PROGRAM, SOURCE),
                List.of(
                                Flag.EXPRESSION,
                                Flag.OUTPUT,
                                Flag.TO,
                                Flag.MINIMIZE,
                                Flag.NO_BASE,
                                Flag.VIEW_SCHEMA,
                                Flag.OPTIMIZE)
                        .appendAll(Flag.READING),
                "Runs a program on a source, and writes the view.",
                "uncal get contacts.uncal people.uncal -o view.dot");
    }

    @Override
    public Exit run(Invocation call) {
call.phases.expect(4);
        WriteOptions options = call.writeOptions();
        View view = call.get(call.program(), call.source(SOURCE));
        if (!call.accepts(view)) {
            return Exit.NO;
        }
        call.deliver(file -> view.write(file, options), () -> view.bytes(options));
        return Exit.DONE;
    }
}
