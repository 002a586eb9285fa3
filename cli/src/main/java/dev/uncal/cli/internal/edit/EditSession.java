package dev.uncal.cli.internal.edit;

import dev.uncal.api.Document;
import dev.uncal.api.PutOptions;
import dev.uncal.api.Refusal;
import dev.uncal.api.Transformation;
import dev.uncal.api.Update;
import dev.uncal.api.View;
import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.Flag;
import dev.uncal.cli.internal.view.PutCommand;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Arrays;

/** The rounds of one {@code uncal edit}: open the view and put it, until that works or the user gives up. */
record EditSession(Invocation call, Transformation program, PutOptions options, ScratchView scratch) {
    /** With nobody to ask, an editor that writes something new each time must be stopped too. */
    private static final int MOST_UNATTENDED_ROUNDS = 10;

    Exit run(ExternalEditor editor) {
        Exit last = Exit.DONE;
        byte[] before = scratch.content();
        for (int round = 1; ; round++) {
            editor.open(scratch.file());
            byte[] saved = scratch.content();
            if (Arrays.equals(saved, before)) {
                return last == Exit.DONE ? nothingToPut() : giveUp(last, "the view was saved unchanged");
            }
            before = saved;
            last = put(saved);
            if (last == Exit.DONE) {
                return last;
            }
            if (!wantsAnotherRound(round)) {
                return giveUp(last, "the view was not put back");
            }
        }
    }

    private boolean wantsAnotherRound(int round) {
        if (!call.console.canAsk()) {
            return round < MOST_UNATTENDED_ROUNDS;
        }
        // An editor that fills the screen would hide the message before it is read.
        return call.console
                .ask("Press Enter to edit again, or q to give up: ")
                .exists(answer -> !answer.equalsIgnoreCase("q"));
    }

    private Exit put(byte[] saved) {
        Document edited;
        try {
            edited = PutCommand.readView(call, scratch.file().toString(), call.viewOptions());
        } catch (UncalException malformed) {
            call.console.message(malformed.diagnostic());
            return Exit.of(malformed);
        }
        // The source is read anew, so that what happened to it meanwhile is merged.
        Option<Update> update = settle(program.get(call.sources.read()), edited);
        update.forEach(found -> finish(found, saved));
        return update.isDefined() ? Exit.DONE : Exit.NO;
    }

    private Option<Update> settle(View view, Document edited) {
        PutOptions chosen = options;
        while (true) {
            Either<Refusal, Update> outcome = view.put(edited, chosen);
            if (outcome.isRight()) {
                return outcome.toOption();
            }
            Refusal refusal = outcome.getLeft();
            call.console.message(refusal.diagnostic());
            if (refusal.openChoices().isEmpty() || !call.console.canAsk()) {
                return Option.none();
            }
            for (Tuple2<Integer, Integer> open : refusal.openChoices()) {
                Option<Integer> way =
                        askForWay(refusal.openChoices().size() > 1 ? " for edit " + open._1() : "", open._2());
                if (way.isEmpty()) {
                    return Option.none();
                }
                chosen = chosen.withChoice(open._1(), way.get());
            }
        }
    }

    private Option<Integer> askForWay(String edit, int ways) {
        while (true) {
            String answer = call.console
                    .ask("Which way" + edit + "? 1" + (ways > 1 ? " to " + ways : "") + ", or Enter for none: ")
                    .getOrElse("");
            Option<Integer> way = List.rangeClosed(1, ways).find(number -> answer.equals(number.toString()));
            if (way.isDefined() || answer.isEmpty() || answer.equalsIgnoreCase("q")) {
                return way;
            }
        }
    }

    private void finish(Update update, byte[] saved) {
        boolean isDryRun = call.arguments.has(Flag.DRY_RUN);
        boolean isInPlace = !call.arguments.has(Flag.OUTPUT);
        update.warnings().forEach(call::warn);
        if (isDryRun || isInPlace || call.outputFile().isDefined()) {
            call.console.result(update.diff());
        }
        if (update.hasChanges() && !isDryRun) {
            if (isInPlace) {
                update.writeInPlace();
            } else {
                call.deliver(update::write, () -> update.document().bytes());
            }
        }
        if (!update.hasChanges() || !isDryRun) {
            scratch.release(saved);
        }
        update.report().forEach(call::report);
        if (!update.hasChanges()) {
            nothingToPut();
        }
    }

    private Exit nothingToPut() {
        call.report(
                Diagnostic.of("nothing to put back: " + call.arguments.sources().mkString(", ") + " is unchanged"));
        return Exit.DONE;
    }

    private Exit giveUp(Exit exit, String reason) {
        call.console.message(Diagnostic.of("uncal edit: " + reason + ", so nothing was changed"));
        return exit;
    }
}
