package dev.uncal.api;

import dev.uncal.api.internal.diff.UnifiedDiff;
import dev.uncal.api.internal.files.FilePaths;
import dev.uncal.api.internal.files.Neighbourhood;
import dev.uncal.api.internal.files.Transaction;
import dev.uncal.formats.internal.Formats;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.nio.file.Path;

/** A verified new source, not yet written anywhere. */
public final class Update {
    private final Document source;
    private final Document result;
    private final Seq<Diagnostic> warnings;
    private final Seq<Diagnostic> report;
    private final Option<Path> viewFile;
    private final Option<Document> newBase;
    private final ProgramFiles programFiles;

    Update(
            Document source,
            Document result,
            Seq<Diagnostic> warnings,
            Seq<Diagnostic> report,
            Option<Path> viewFile,
            Option<Document> newBase,
            ProgramFiles programFiles) {
        this.source = source;
        this.result = result;
        this.warnings = warnings;
        this.report = report;
        this.viewFile = viewFile;
        this.newBase = newBase;
        this.programFiles = programFiles;
    }

    /** The new source: the old text, with every byte outside the edits kept. */
    public Document document() {
        return result;
    }

    /** Whether the new source differs from the old one. */
    public boolean hasChanges() {
        return !result.text().equals(source.text());
    }

    /** What to tell the user before writing: that it deletes, though the view had no base to show what was edited. */
    public Seq<Diagnostic> warnings() {
        return warnings;
    }

    /** What changes in the source, and what else changes in the view as a result. */
    public Seq<Diagnostic> report() {
        return report;
    }

    /** The change to the source's text as a unified diff, which is empty if there is none. */
    public String diff() {
        return UnifiedDiff.of(source.name(), source.text(), result.text());
    }

    /**
     * Writes the new source to a file, atomically. If that is the source's own file, this is {@link #writeInPlace}; if
     * its extension names another format, the source is converted. The program and the view are never overwritten.
     */
    public void write(Path file) {
        if (source.file.exists(own -> FilePaths.haveSameDestination(own, file))) {
            writeInPlace();
            return;
        }
        refuseToOverwriteInputs(file);
        byte[] bytes = Formats.find(file.toString())
                .filter(format ->
                        !format.extensions().equals(source.stored.format().extensions()))
                .fold(
                        result::bytes,
                        format ->
                                GraphFiles.encode(result.graph(), result.writeSettings(WriteOptions.DEFAULT), format));
        new Transaction().write(file, bytes).commit();
    }

    /**
     * Replaces the source's file, and renews the edited view's base so that the same view can be edited and put again.
     *
     * @throws UncalException of kind {@code CONFLICT} if the file has changed since it was read; nothing is then written
     */
    public void writeInPlace() {
        Path file = source.file.getOrElseThrow(() -> UncalException.badInput(
                Diagnostic.of(source.name() + ": this is not a regular file, so it cannot be changed in place")
                        .withHint("name a file for the new source with -o")));
        Transaction files = new Transaction();
        if (hasChanges()) {
            refuseToOverwriteInputs(file);
            files.expect(file, source.bytes()).write(file, result.bytes());
        }
        for (Document edited : newBase) {
            Path base = FilePaths.hiddenBase(viewFile.get());
            FilePaths.refuseToOverwrite(base, source.file, "the source");
            programFiles.refuseToOverwrite(base);
            files.writeLike(base, edited.bytes(), viewFile.get());
        }
        files.commit();
    }

    private void refuseToOverwriteInputs(Path target) {
        programFiles.refuseToOverwrite(target);
        Neighbourhood.refuseToOverwrite(target, source.settings.files());
        FilePaths.refuseToOverwrite(target, viewFile, "the edited view");
        FilePaths.refuseToOverwrite(target, viewFile.map(FilePaths::hiddenBase), "the edited view's base");
    }
}
