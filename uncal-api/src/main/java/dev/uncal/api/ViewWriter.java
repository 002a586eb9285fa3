package dev.uncal.api;

import dev.uncal.api.internal.files.HiddenFiles;
import dev.uncal.api.internal.files.RecordedArguments;
import dev.uncal.api.internal.files.UnputEdits;
import dev.uncal.api.io.FileContent;
import dev.uncal.api.io.FilePaths;
import dev.uncal.api.io.FileTransaction;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.graph.Lockstep;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** Writes a view's file with its base, and keeps the old file if it has edits that were never put. */
record ViewWriter(Path file, Format format, WriteOptions options, Limits limits, RecordedArguments arguments) {
    /**
     * Writes all files or none, and returns the warning if the old view was kept.
     *
     * @param refuseInput throws for a file that must not be overwritten
     */
    Option<Diagnostic> write(FileContent content, Consumer<Path> refuseInput) {
        Path base = HiddenFiles.base(file);
        List.of(file, base, HiddenFiles.arguments(file)).forEach(refuseInput);
        FileTransaction files = new FileTransaction();
        // The copy comes first, so that not even a power cut between two renames loses the edits.
        Option<Diagnostic> warning = UnputEdits.in(file, content::toBytes, this::showSame)
                .peek(edits -> refuseInput.accept(edits.copy()))
                .map(edits -> warning(edits.copy(), edits.keep(files)));
        files.write(file, content).remove(HiddenFiles.receipt(file));
        if (!options.keepsBase) {
            files.remove(base).remove(HiddenFiles.arguments(file));
        } else if (!FilePaths.isStream(file)) {
            files.copyPrevious(base);
            arguments.keep(files, file);
        }
        files.commit();
        return warning;
    }

    private Diagnostic warning(Path copy, Option<Path> earlier) {
        Diagnostic kept = Diagnostic.of("warning: " + file + " had edits that were never put, and is kept as " + copy)
                .withHint("to put them, give " + copy + " to put, with --view-format " + format.name());
        return earlier.fold(() -> kept, name -> kept.withNote("the earlier " + copy + " is kept as " + name));
    }

    /** An editor's own spacing and line ends are no edits. A comment is worth keeping. */
    private boolean showSame(byte[] one, byte[] other) {
        if (Arrays.equals(one, other)) {
            return true;
        }
        try {
            return withoutSpaces(one).equals(withoutSpaces(other))
                    && Lockstep.areIdentical(read(one).graph(), read(other).graph());
        } catch (UncalException halfEdited) {
            return false;
        }
    }

    private static String withoutSpaces(byte[] text) {
        return new String(text, StandardCharsets.ISO_8859_1).replaceAll("\\s+", "");
    }

    private Document read(byte[] text) {
        ReadOptions reading =
                ReadOptions.DEFAULT.withLimits(limits).withAddedFormat(format).withFormat(format.name());
        return Documents.read(
                file.toString(),
                new ByteArrayInputStream(text),
                options.schema.map(reading::withSchema).getOrElse(reading));
    }
}
