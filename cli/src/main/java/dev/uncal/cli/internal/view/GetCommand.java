package dev.uncal.cli.internal.view;

import dev.uncal.api.ReadOptions;
import dev.uncal.api.Transformation;
import dev.uncal.api.View;
import dev.uncal.api.WriteOptions;
import dev.uncal.api.io.FileContent;
import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.invocation.Command;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.Arguments;
import dev.uncal.cli.internal.options.CommandSyntax;
import dev.uncal.cli.internal.options.Flag;
import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Either;

/** {@code uncal get}. */
public final class GetCommand implements Command {

    @Override
    public CommandSyntax syntax() {
        return new CommandSyntax(
                "get",
                List.of(Arguments.PROGRAM, Arguments.SOURCES),
                List.of(
                                Flag.EXPRESSION,
                                Flag.TEXT_PARAMETER,
                                Flag.JSON_PARAMETER,
                                Flag.OUTPUT,
                                Flag.TO,
                                Flag.MINIMIZE,
                                Flag.BARE,
                                Flag.NO_BASE,
                                Flag.VIEW_SCHEMA,
                                Flag.EXPLAIN,
                                Flag.FAIL_IF_EMPTY,
                                Flag.FAIL_IF_ANY,
                                Flag.OPTIMIZE)
                        .appendAll(Flag.READING_FILES),
                "Runs a program on a source, and writes the view.",
                "uncal get contacts.uncal people.uncal -o view.dot");
    }

    @Override
    public Exit run(Invocation call) {
        call.arguments.refuseTogether(Flag.FAIL_IF_EMPTY, Flag.FAIL_IF_ANY);
        call.phases.expect(4);
        WriteOptions options = call.writeOptions();
        Transformation program = call.program();
        ReadOptions reading = call.sourceOptions(call.arguments.sources());
        View view = call.get(program, call.sources.read(reading.withReachOf(program)));
        Seq<Diagnostic> breaches = call.outputFile()
                .fold(
                        () -> print(call, view, options),
                        file -> call.phases.run("write", () -> view.writeIfValid(file, options, call::warn)));
        if (call.arguments.has(Flag.EXPLAIN)) {
            view.rows().toString().lines().map(Diagnostic::of).forEach(call.console::message);
        }
        call.showFindings(view);
        return call.showBreaches("the view", breaches) == Exit.DONE ? check(call, view) : Exit.NO;
    }

    private static Exit check(Invocation call, View view) {
        Flag failing = view.isEmpty() ? Flag.FAIL_IF_EMPTY : Flag.FAIL_IF_ANY;
        if (!call.arguments.has(failing)) {
            return Exit.DONE;
        }
        call.report(Diagnostic.of(failing.longName() + ": the view is " + (view.isEmpty() ? "empty" : "not empty")));
        return Exit.NO;
    }

    /** The text is written as it is made. It shares the terminal, and so shows no progress. */
    private static Seq<Diagnostic> print(Invocation call, View view, WriteOptions options) {
        Either<Seq<Diagnostic>, FileContent> text = view.contentIfValid(options);
        text.forEach(content -> call.phases.runUnseen("write", () -> call.console.result(content)));
        return text.swap().getOrElse(List.empty());
    }
}
