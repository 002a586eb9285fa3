package dev.uncal.cli.internal.sync;

import dev.uncal.api.ReadOptions;
import dev.uncal.api.Sync;
import dev.uncal.api.SyncOptions;
import dev.uncal.api.SyncRefusal;
import dev.uncal.api.SyncUpdate;
import dev.uncal.api.Transformation;
import dev.uncal.api.View;
import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.invocation.Command;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.Arguments;
import dev.uncal.cli.internal.options.CommandSyntax;
import dev.uncal.cli.internal.options.Flag;
import dev.uncal.cli.internal.options.PutFlags;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import java.nio.file.Path;

/** {@code uncal sync}. */
public final class SyncCommand implements Command {
    private static final Side LEFT = new Side("LEFT_PROGRAM", "LEFT", Flag.LEFT_SCHEMA);
    private static final Side RIGHT = new Side("RIGHT_PROGRAM", "RIGHT", Flag.RIGHT_SCHEMA);

    private enum Preference {
        LEFT,
        RIGHT
    }

    /** The operands and the option that belong to one side. */
    private record Side(String program, String source, Flag schema) {
        View view(Invocation call) {
            Transformation compiled = call.program(program);
            ReadOptions options =
                    call.sourceOptions(List.of(LEFT.source, RIGHT.source).map(call.arguments::operand));
            for (String file : call.arguments.value(schema)) {
                options = options.withSchema(call.schemaIn(file));
            }
            return call.get(compiled, call.sources.read(List.of(call.arguments.operand(source)), options));
        }
    }

    @Override
    public CommandSyntax syntax() {
        return new CommandSyntax(
                "sync",
                List.of(LEFT.program, LEFT.source, RIGHT.program, RIGHT.source),
                List.of(Flag.STATE, Flag.PREFER, Flag.DRY_RUN, Flag.CHECK_SIDES, Flag.WATCH)
                        .appendAll(
                                List.of(Flag.LEFT_SCHEMA, Flag.RIGHT_SCHEMA, Flag.TEXT_PARAMETER, Flag.JSON_PARAMETER))
                        .appendAll(Flag.PUTTING)
                        .append(Flag.OPTIMIZE)
                        .appendAll(Flag.READING.remove(Flag.SCHEMA))
                        // A file that is skipped would count as deleted.
                        .appendAll(Flag.FINDING.remove(Flag.SKIP_UNREADABLE))
                        .append(Flag.ALLOW_FILE_CHANGES)
                        .distinct(),
                "Keeps two files consistent, by carrying each one's edits to the other.",
                "uncal sync staff.unql staff.yaml book.unql book.json");
    }

    @Override
    public Exit run(Invocation call) {
        Arguments arguments = call.arguments;
        arguments.refuseTogether(Flag.CHECK_SIDES, Flag.DRY_RUN);
        arguments.refuseTogether(Flag.CHECK_SIDES, Flag.WATCH);
        arguments.refuseTogether(Flag.DRY_RUN, Flag.WATCH);
        List<String> files = syntax().operands().map(arguments::operand);
        if (files.contains(Arguments.STANDARD_STREAM)) {
            throw arguments.misuse("standard input (-) cannot be synced", "save it to a file");
        }
        SyncOptions options = options(call);
        if (!arguments.has(Flag.WATCH)) {
            return once(call, options);
        }
        call.report(Diagnostic.of("watching " + arguments.operand(LEFT.source) + " and "
                + arguments.operand(RIGHT.source) + "; stop with Ctrl-C"));
        return watch(call, options, new Saves(() -> files.flatMap(name -> filesOf(call, name))));
    }

    private static Seq<Path> filesOf(Invocation call, String name) {
        return call.sources.areMany(List.of(name))
                ? call.sources.find(List.of(name)).paths().map(call.console.folder()::resolve)
                : List.of(call.path(name));
    }

    /** A mistake in a file is shown, and the next save may mend it. */
    private static Exit watch(Invocation call, SyncOptions options, Saves saves) {
        do {
            try {
                once(call, options);
            } catch (UncalException failure) {
                call.console.message(failure.diagnostic());
            }
        } while (saves.awaitNext());
        return Exit.DONE;
    }

    private static SyncOptions options(Invocation call) {
        SyncOptions options = SyncOptions.DEFAULT.withPutOptions(PutFlags.of(call.arguments));
        for (Preference side : call.arguments.choice(Flag.PREFER, List.of(Preference.values()))) {
            options = side == Preference.LEFT ? options.preferringLeft() : options.preferringRight();
        }
        return call.arguments
                .value(Flag.STATE)
                .map(call::path)
                .map(options::withState)
                .getOrElse(options);
    }

    private static Exit once(Invocation call, SyncOptions options) {
        Sync sync = Sync.of(LEFT.view(call), RIGHT.view(call), options);
        Either<SyncRefusal, SyncUpdate> outcome = call.phases.run("sync", sync::merge);
        String pair = call.arguments.operand(LEFT.source) + " and " + call.arguments.operand(RIGHT.source);
        if (outcome.isLeft()) {
            call.console.message(outcome.getLeft().diagnostic());
            return Exit.NO;
        }
        SyncUpdate update = outcome.get();
        if (call.arguments.has(Flag.CHECK_SIDES) && !sync.isConsistent()) {
            call.console.message(Diagnostic.of(pair + " are not consistent")
                    .withNote("a sync would change " + update.changes().paths().mkString(", "))
                    .withHint("see how with --dry-run"));
            return Exit.NO;
        }
        update.warnings().forEach(call::warn);
        if (call.arguments.has(Flag.DRY_RUN)) {
            call.console.result(update.changes().diff());
        } else if (!call.arguments.has(Flag.CHECK_SIDES)) {
            call.phases.run("write", update::write);
        }
        for (Diagnostic conflict : update.settledConflicts()) {
            call.report(new Diagnostic(
                    "settled by --prefer: " + conflict.message(), conflict.span(), conflict.notes(), List.empty()));
        }
        update.report().forEach(call::report);
        if (sync.isConsistent() && !call.arguments.has(Flag.WATCH)) {
            call.report(Diagnostic.of(pair + " are consistent"));
        }
        return Exit.DONE;
    }
}
