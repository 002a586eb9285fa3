package dev.uncal.api;

import dev.uncal.api.PutOptions.Base;
import dev.uncal.api.internal.align.Alignment;
import dev.uncal.api.internal.files.HiddenFiles;
import dev.uncal.api.io.InputFiles;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.RepeatedKey;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.pairing.Clues;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.shape.ViewPresentation;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Finds the view that an edited view started from, and says when a put must leave a new one. */
final class Bases {
    /** In every format, one of these comes and goes with an edge. */
    private static final String PUNCTUATION = "\n,{[<";

    private Bases() {}

    static StoredGraph of(Document edited, PutOptions options, Evaluation today, StoredGraph source) {
        StoredGraph base = find(edited, options, today);
        if (isBlank(edited.stored()) && !isBlank(base)) {
            throw UncalException.badInput(
                    Diagnostic.of(edited.name() + ": the view has no document in it, so nothing is put")
                            .withNote("an earlier step of a pipe has probably failed")
                            .withHint("to delete everything, put [] or {} as a JSON or YAML view"));
        }
        // No view is written with a repeated key, so it was typed, and would silently take the other's place.
        Seq<RepeatedKey> repeats = edited.stored().repeatedKeys();
        if (repeats.nonEmpty()
                && repeats.size()
                        > (exists(edited, options) ? base : source)
                                .repeatedKeys()
                                .size()) {
            throw UncalException.badInput(
                    repeats.last().describe("", "a view cannot add one").withHint("remove or rename one of the two"));
        }
        return base;
    }

    /** Whether there is a base, so that today's view need not stand in for it. */
    static boolean exists(Document edited, PutOptions options) {
        return options.base instanceof Base.Given
                || (options.base == Base.Usual.HIDDEN && hidden(edited).isDefined());
    }

    private static boolean isBlank(StoredGraph file) {
        return file.format().isBlank(file);
    }

    private static StoredGraph find(Document edited, PutOptions options, Evaluation today) {
        if (options.base instanceof Base.Given given) {
            return given.unedited().stored();
        }
        Option<Path> hidden = hidden(edited);
        if (hidden.isDefined() && options.base == Base.Usual.HIDDEN) {
            return readHidden(hidden.get(), edited);
        }
        return standIn(edited, today);
    }

    private static StoredGraph standIn(Document edited, Evaluation today) {
        // Reading it back gives today's view the shape that the edited one had before its edits.
        WriteSettings settings =
                new WriteSettings(new ViewPresentation(today), edited.settings.schema(), edited.settings.limits());
        byte[] written;
        try {
            written = GraphFiles.encode(today.view(), settings, edited.stored().format());
        } catch (UncalException failure) {
            throw failure.kind() != UncalException.Kind.LIMIT
                    ? failure
                    : UncalException.limit(failure.diagnostic()
                            .withNote(edited.name()
                                    + " has no base, so today's view is written in its format to compare them")
                            .withHint("or name the unedited view with --base"));
        }
        ReadSettings reading = edited.settings.encoding().isDefined()
                ? edited.settings.withEncoding(StandardCharsets.UTF_8)
                : edited.settings;
        return edited.stored().format().read("<today's view>", written, reading);
    }

    /**
     * The next put must find only the edits made after this one, so the new base is the edited view itself. A view that
     * had no base gets one only if comparing it with the new source's view would undo something.
     */
    static boolean needsRenewal(Document edited, PutOptions options, Evaluation today, Outcome outcome) {
        if (edited.file.isEmpty()) {
            return false;
        }
        return hidden(edited).isDefined()
                || ((options.base instanceof Base.Given || !outcome.edits().isEmpty())
                        && !Alignment.shows(edited.stored(), outcome.after().view()))
                || (options.base instanceof Base.Given given && hasOtherTexts(given.unedited(), today));
    }

    /** Whether the source's spellings, tags or comments are no longer those that a view shows. */
    private static boolean hasOtherTexts(Document view, Evaluation today) {
        return view.stored().hasArrays()
                && Try.of(() -> standIn(view, today))
                        .toOption()
                        .map(fresh -> Alignment.between(() -> fresh, false, view.stored(), today.view(), Clues.NONE))
                        .exists(change -> change.texts().edits().exists(edit -> edit.isTextOnly(change.base())));
    }

    /** Where the base, or the lack of one, may make a put do other than was meant. Who ignores it needs no warning. */
    static Option<Diagnostic> warning(ViewChange change, Document edited, PutOptions options, Graph today) {
        if (options.base == Base.Usual.IGNORED) {
            return Option.none();
        }
        return options.base instanceof Base.Given || hidden(edited).isDefined()
                ? ofUneditedView(change, edited, today)
                : ofBlindDeletion(change, edited);
    }

    /** A view of one source is often put to another in order to copy it there, but only edits are put. */
    private static Option<Diagnostic> ofUneditedView(ViewChange change, Document edited, Graph today) {
        return Option.when(
                change.isEmpty() && !Alignment.shows(edited.stored(), today),
                () -> Diagnostic.of("note: " + edited.name()
                                + " equals its base and so has no edits, but it is not this source's view")
                        .withHint("to give the source this view, use put --no-base"));
    }

    /** Without a base, what the source has gained since the view was taken looks like a deletion from the view. */
    private static Option<Diagnostic> ofBlindDeletion(ViewChange change, Document edited) {
        return Option.when(
                change.edits().exists(Edit.Delete.class::isInstance),
                () -> Diagnostic.of("warning: " + edited.name()
                                + " has no base, so whatever it lacks of today's view is deleted")
                        .withNote("that includes anything the source has gained since the view was taken")
                        .withHint("name the unedited view with --base; get -o VIEW leaves a base by itself"));
    }

    /**
     * A guess from the texts alone, made before today's view is there to compare their graphs: the edited view has as
     * many parts as its base, and is not just those parts in another order.
     */
    static boolean seemsOnlyRenamed(Document edited, PutOptions options) {
        Option<byte[]> base = options.base instanceof Base.Given given
                ? Option.some(given.unedited().bytes())
                : hidden(edited)
                        .filter(unused -> options.base == Base.Usual.HIDDEN)
                        .flatMap(file -> Try.of(() -> InputFiles.read(file, edited.settings.limits()))
                                .toOption());
        return base.map(Bases::countBytes).exists(before -> {
            int[] after = countBytes(edited.bytes());
            return PUNCTUATION.chars().allMatch(mark -> before[mark] == after[mark]) && !Arrays.equals(before, after);
        });
    }

    private static int[] countBytes(byte[] text) {
        int[] counts = new int[1 << Byte.SIZE];
        for (byte unit : text) {
            counts[Byte.toUnsignedInt(unit)]++;
        }
        return counts;
    }

    private static Option<Path> hidden(Document view) {
        return view.file.map(HiddenFiles::base).filter(Files::exists);
    }

    private static StoredGraph readHidden(Path file, Document edited) {
        try {
            byte[] bytes = InputFiles.read(file, edited.settings.limits());
            // A base that get wrote is UTF-8, whatever encoding the view was saved in since.
            boolean asWritten = edited.settings.encoding().isDefined() && isUtf8(bytes);
            ReadSettings settings = asWritten ? edited.settings.withEncoding(StandardCharsets.UTF_8) : edited.settings;
            return edited.stored().format().read(file.toString(), bytes, settings);
        } catch (UncalException unreadable) {
            throw new UncalException(
                    unreadable.kind(),
                    unreadable
                            .diagnostic()
                            .withNote("this file is the base of " + edited.name()
                                    + ", by which put tells what was edited")
                            .withHint("name another with --base, or delete it to compare with today's view"));
        }
    }

    private static boolean isUtf8(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\0') < 0 && Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
    }
}
