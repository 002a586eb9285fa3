package dev.uncal.api;

import dev.uncal.api.internal.align.Alignment;
import dev.uncal.api.internal.files.FilePaths;
import dev.uncal.api.internal.files.Transaction;
import dev.uncal.formats.internal.Formats;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.spi.Format;
import dev.uncal.lang.internal.spi.StoredGraph;
import dev.uncal.lang.internal.spi.WriteSettings;
import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.Outcome;
import dev.uncal.runtime.internal.ViewChange;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.nio.file.Path;

/** The result of a transformation on one source. It knows where each edge came from, and so can take edits back. */
public final class View {
    final Engine engine;
    final Evaluation evaluation;
    private final Document source;
    private final ProgramFiles programFiles;

    View(Engine engine, Evaluation evaluation, Document source, ProgramFiles programFiles) {
        this.engine = engine;
        this.evaluation = evaluation;
        this.source = source;
        this.programFiles = programFiles;
    }

    /** The view's graph, which has no ε edges and is not minimized. */
    public Graph graph() {
        return evaluation.view();
    }

    /** How many edges the run built, intermediate ones too: the measure that {@link Limits#maxEdges} bounds. */
    public long edgesBuilt() {
        return evaluation.edgesBuilt();
    }

    /** Each way in which the view breaks a schema, with its path. */
    public Seq<Diagnostic> validate(Schema schema) {
        return schema.metamodel
                .check(new UnwrittenView(graph(), evaluation.presentation()))
                .breaches();
    }

    /** The view as UTF-8 text, in the source's format unless the options name another. */
    public byte[] bytes(WriteOptions options) {
        return encode(options, defaultFormat(writeSettings(options)));
    }

    /** Writes the view in the format of the file's extension, with its base. */
    public void write(Path file) {
        write(file, WriteOptions.DEFAULT);
    }

    /**
     * Writes the view, and beside it the hidden copy {@code .NAME.base} by which {@link #put} tells what was edited. Both
     * are written or neither. A device or a pipe gets no base, and the source and the program are never overwritten.
     */
    public void write(Path file, WriteOptions options) {
        stage(file, options).commit();
    }

    Transaction stage(Path file, WriteOptions options) {
        Path base = FilePaths.hiddenBase(file);
        List.of(file, base).forEach(this::refuseToOverwriteInputs);
        byte[] bytes = encode(options, GraphFiles.formatOf(file, options, defaultFormat(writeSettings(options))));
        Transaction files = new Transaction().write(file, bytes);
        if (!options.keepsBase) {
            files.remove(base);
        } else if (!FilePaths.isStream(file)) {
            files.writeLike(base, bytes, file);
        }
        return files;
    }

    void refuseToOverwriteInputs(Path target) {
        FilePaths.refuseToOverwrite(target, source.file, "the source");
        programFiles.refuseToOverwrite(target);
    }

    private byte[] encode(WriteOptions options, Format fallback) {
        return GraphFiles.encode(graph(), writeSettings(options), options, fallback);
    }

    private WriteSettings writeSettings(WriteOptions options) {
        return new WriteSettings(
                evaluation.presentation(), options.schema.map(schema -> schema.metamodel), source.settings.limits());
    }

    private Format defaultFormat(WriteSettings settings) {
        return Formats.named(source.stored.format().viewFormat(settings.schema().isDefined()));
    }

    /** Puts an edited view back, with {@link PutOptions#DEFAULT}. */
    public Either<Refusal, Update> put(Document edited) {
        return put(edited, PutOptions.DEFAULT);
    }

    /**
     * Finds the source that gives the edited view, and verifies it. No file is written until the {@link Update} is.
     *
     * <p>The edits are the difference from the base: the one in the options, else the hidden one beside the edited
     * view's file, else this view. An edited view that was read with a schema is refused unless it is valid.
     */
    public Either<Refusal, Update> put(Document edited, PutOptions options) {
        Seq<Diagnostic> breaches = edited.settings.schema().isDefined() ? edited.validate() : List.empty();
        if (breaches.nonEmpty()) {
            return Either.left(Refusal.ofInvalidView(breaches));
        }
        ViewChange change = changeTo(edited, options);
        return engine.put(evaluation, change, options.policy)
                .bimap(Refusal::new, outcome -> update(outcome, change, edited, options));
    }

    ViewChange changeTo(Document edited, PutOptions options) {
        return Alignment.between(() -> Bases.of(edited, options, evaluation), edited.stored, graph());
    }

    private Update update(Outcome outcome, ViewChange change, Document edited, PutOptions options) {
        boolean renewsBase = Bases.needsRenewal(edited, options, outcome);
        StoredGraph patched = outcome.edits().isEmpty() ? source.stored : source.stored.patch(outcome.edits());
        Document result = new Document(patched, Option.none(), source.settings);
        Option<byte[]> newBase = Option.when(renewsBase, edited::bytes);
        List<Diagnostic> warnings = Bases.warning(change, edited, options).toList();
        return new Update(source, result, warnings, outcome.report(), edited.file, newBase, programFiles);
    }
}
