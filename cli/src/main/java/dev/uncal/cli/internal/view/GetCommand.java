package dev.uncal.cli.internal.view;

import dev.uncal.api.Transformation;
import dev.uncal.api.View;
import dev.uncal.api.WriteOptions;
import dev.uncal.api.internal.Backstage;
import dev.uncal.api.io.FileContent;
import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.invocation.Command;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.Arguments;
import dev.uncal.cli.internal.options.CommandSyntax;
import dev.uncal.cli.internal.options.Flag;
import dev.uncal.lang.internal.work.Background;
import io.vavr.collection.List;
import java.io.OutputStream;
import java.util.function.Supplier;

/** {@code uncal get}. */
public final class GetCommand implements Command {
    private static final String SOURCE = "SOURCE";
    private static final int LARGE_VIEW = 20_000;

    @Override
    public CommandSyntax syntax() {
        return new CommandSyntax(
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
        Transformation program = call.program();
        View view = call.get(program, call.source(SOURCE, program));
        Backstage backstage = Backstage.enter();
        FileContent text = backstage.content(view, call.outputFile(), options);
        // A large view's text is made while it is validated.
        boolean isLong = call.arguments.has(Flag.VIEW_SCHEMA) && view.graph().edgeCount() > LARGE_VIEW;
        Supplier<FileContent> ready = isLong ? Background.of(true, () -> FileContent.of(text.toBytes())) : () -> text;
        if (!call.accepts(view)) {
            return Exit.NO;
        }
        call.deliver(
                file -> backstage.write(view, file, options, ready.get()).forEach(call::warn),
                (OutputStream out) -> ready.get().writeTo(out));
        return Exit.DONE;
    }
}
