package dev.uncal.api;

import dev.uncal.api.internal.diff.UnifiedDiff;
import dev.uncal.api.internal.files.HiddenFiles;
import dev.uncal.api.internal.files.UnputEdits;
import dev.uncal.api.io.FilePaths;
import dev.uncal.api.io.FileTransaction;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Edit;
import dev.uncal.runtime.internal.run.Reruns;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import java.nio.file.Path;

/** A verified new source, not yet written anywhere. */
public final class Update {
    private final Document source;
    private final Document result;
    private final Lazy<Seq<SourceEdit>> edits;
    private final Seq<Diagnostic> warnings;
    private final Seq<Diagnostic> report;
    private final Document edited;
    private final boolean renewsBase;
    private final RunInputs inputs;
    private final Reruns.Count runs;

    Update(
            Document source,
            Document result,
            Seq<Edit> edits,
            Seq<Diagnostic> warnings,
            Seq<Diagnostic> report,
            Document edited,
            boolean renewsBase,
            RunInputs inputs,
            Reruns.Count runs) {
        this.source = source;
        this.result = result;
        this.edits = Lazy.of(() -> SourceEdits.of(source.stored(), edits));
        this.warnings = warnings;
        this.report = report;
        this.edited = edited;
        this.renewsBase = renewsBase;
        this.inputs = inputs;
        this.runs = runs;
    }

    /** The new source: the old text, with every byte outside the edits kept. */
    public Document document() {
        return result;
    }

    /** What is done to the old source's graph, with the edits that its format adds to keep it consistent. */
    public Seq<SourceEdit> edits() {
        return edits.get();
    }

    /** Whether the new source differs from the old one. */
    public boolean hasChanges() {
        return !result.text().equals(source.text());
    }

    /** What the user must hear before writing, however quiet the program: where data may not fare as they meant it to. */
    public Seq<Diagnostic> warnings() {
        return warnings;
    }

    /** What changes in the source, and what else changes in the view as a result. */
    public Seq<Diagnostic> report() {
        return report;
    }

    /** How many of the put's verifying runs were of the optimized program. */
    public int optimizedRuns() {
        return runs.optimized();
    }

    /** How many of the put's verifying runs were of the program as written. */
    public int unoptimizedRuns() {
        return runs.asWritten();
    }

    /** The change to the source's text as a unified diff, which is empty if there is none. */
    public String diff() {
        return UnifiedDiff.of(source.name(), source.text(), result.text());
    }

    /**
     * Writes the new source to a file, atomically. If that is the source's own file, this is {@link #writeInPlace}; if
     * its extension names another format, the source is converted. The program and the view are never overwritten.
     * The view's base stays, and a hidden {@code .VIEW.put} beside it tells {@link View#write} that these edits were put.
     */
    public void write(Path file) {
        if (source.file.exists(own -> FilePaths.haveSameDestination(own, file))) {
            writeInPlace();
            return;
        }
        refuseToOverwriteInputs(file);
        byte[] bytes = source.settings
                .formats()
                .find(file.toString())
                .filter(format ->
                        !format.extensions().equals(source.stored().format().extensions()))
                .fold(
                        result::bytes,
                        format ->
                                GraphFiles.encode(result.graph(), result.writeSettings(WriteOptions.DEFAULT), format));
        FileTransaction files = new FileTransaction().write(file, bytes);
        if (!FilePaths.isStream(file)) {
            edited.file.forEach(view -> UnputEdits.leaveReceipt(files, view, edited.bytes()));
        }
        files.commit();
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
        FileTransaction files = new FileTransaction();
        if (hasChanges()) {
            refuseToOverwriteInputs(file);
            files.expect(file, source.bytes()).write(file, result.bytes());
        }
        if (renewsBase) {
            Path base = HiddenFiles.base(edited.file.get());
            inputs.refuseToOverwrite(base);
            files.writeLike(base, edited.bytes(), edited.file.get()).remove(HiddenFiles.receipt(edited.file.get()));
        }
        files.commit();
    }

    private void refuseToOverwriteInputs(Path target) {
        inputs.refuseToOverwriteAllButSource(target);
        FilePaths.refuseToOverwrite(target, edited.file, "the edited view");
        FilePaths.refuseToOverwrite(target, edited.file.map(HiddenFiles::base), "the edited view's base");
    }
}
