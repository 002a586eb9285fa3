package dev.uncal.api;

import dev.uncal.api.internal.align.Alignment;
import dev.uncal.api.io.FileContent;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.pairing.Clues;
import dev.uncal.runtime.internal.pairing.RecordKey;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.Reruns;
import dev.uncal.runtime.internal.shape.ViewClues;
import dev.uncal.runtime.internal.shape.ViewPresentation;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The result of a transformation on one source. It knows where each edge came from, and so can take edits back. */
public final class View {
    final Engine engine;

    /** The run that gave the view, perhaps on an excerpt of the source. */
    private final Evaluation shown;

    private final Lazy<Evaluation> onWhole;
    private final Document source;
    private final RunInputs inputs;

    View(Engine engine, Evaluation shown, Lazy<Evaluation> onWhole, Document source, RunInputs inputs) {
        this.engine = engine;
        this.shown = shown;
        this.onWhole = onWhole;
        this.source = source;
        this.inputs = inputs;
    }

    /** The run on the whole source, which a put needs. It gives the same view. */
    Evaluation evaluation() {
        return onWhole.get();
    }

    /** The view's graph, which has no ε edges and is not minimized. */
    public Graph graph() {
        return shown.view();
    }

    /** How many edges the run built, intermediate ones too: the measure that {@link Limits#maxEdges} bounds. */
    public long edgesBuilt() {
        return shown.edgesBuilt();
    }

    /** Each way in which the view breaks a schema, with its path. */
    public Seq<Diagnostic> validate(Schema schema) {
        return schema.metamodel
                .check(new UnwrittenView(graph(), new ViewPresentation(shown)))
                .breaches();
    }

    /** The view as UTF-8 text, in the source's format unless the options name another. */
    public byte[] bytes(WriteOptions options) {
        return content(Option.none(), options).toBytes();
    }

    /** Writes the view in the format of the file's extension, with its base. */
    public void write(Path file) {
        write(file, WriteOptions.DEFAULT);
    }

    /**
     * Writes the view, and beside it the hidden copy {@code .NAME.base} by which {@link #put} tells what was edited. An
     * old view with edits that were never put is kept as {@code NAME.orig}. All files are written or none. A device or a
     * pipe gets no base, and the source and the program are never overwritten.
     */
    public void write(Path file, WriteOptions options) {
        write(file, options, unheard -> {});
    }

    /** As {@link #write(Path, WriteOptions)}, with a warning if an old view was kept. */
    public void write(Path file, WriteOptions options, Consumer<Diagnostic> warnings) {
        writeContent(file, options, content(Option.some(file), options)).forEach(warnings);
    }

    /** The view's text for a file, or else for a stream. */
    FileContent content(Option<Path> file, WriteOptions options) {
        return GraphFiles.content(graph(), writeSettings(options), options, formatOf(file, options));
    }

    Option<Diagnostic> writeContent(Path file, WriteOptions options, FileContent content) {
        return new ViewWriter(file, formatOf(Option.some(file), options), options, source.settings.limits())
                .write(content, this::refuseToOverwrite);
    }

    /** Throws an {@link dev.uncal.lang.diagnostic.UncalException} if the file is one that the view was made from. */
    public void refuseToOverwrite(Path target) {
        inputs.refuseToOverwrite(target);
    }

    private WriteSettings writeSettings(WriteOptions options) {
        return new WriteSettings(
                new ViewPresentation(shown), options.schema.map(schema -> schema.metamodel), source.settings.limits());
    }

    private Format formatOf(Option<Path> file, WriteOptions options) {
        Format usual = source.settings.formats().named(source.fileFormat.viewFormat(options.schema.isDefined()));
        return file.map(path -> GraphFiles.formatOf(path, options, source.settings.formats(), usual))
                .getOrElse(usual);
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
     *
     * @throws dev.uncal.lang.diagnostic.UncalException if the edited view's text has no document, though its base has one
     */
    public Either<Refusal, Update> put(Document edited, PutOptions options) {
        Seq<Diagnostic> breaches = edited.settings.schema().isDefined() ? edited.validate() : List.empty();
        if (breaches.nonEmpty()) {
            return Either.left(Refusal.ofInvalidView(breaches));
        }
        return decide(edited, options).map(decision -> update(decision, edited));
    }

    /** The edits that {@link #put} would find in an edited view. */
    public ViewEdits editsIn(Document edited, PutOptions options) {
        ViewChange change = changeTo(edited, options);
        return new ViewEdits(
                change.base(),
                change.edits(),
                change.edits()
                        .toLinkedMap(edit -> edit, change.places())
                        .filterValues(Option::isDefined)
                        .mapValues(Option::get));
    }

    /** What is left of a put's search. The base and the verifying run can go before the text is patched. */
    private record Decision(
            Seq<Edit> edits,
            Map<Integer, String> newIds,
            Seq<Diagnostic> warnings,
            Seq<Diagnostic> report,
            boolean renewsBase,
            Reruns.Count runs) {}

    private Either<Refusal, Decision> decide(Document edited, PutOptions options) {
        ViewChange change = changeTo(edited, options);
        return engine.put(evaluation(), change, options.policy)
                .bimap(
                        Refusal::new,
                        outcome -> new Decision(
                                outcome.edits(),
                                Alignment.typedIds(edited.stored(), evaluation(), outcome.after()),
                                Bases.warning(
                                                change,
                                                edited,
                                                options,
                                                evaluation().view())
                                        .toList()
                                        .appendAll(outcome.warnings()),
                                outcome.report(),
                                Bases.needsRenewal(edited, options, outcome),
                                outcome.runs()));
    }

    ViewChange changeTo(Document edited, PutOptions options) {
        return Alignment.between(
                () -> Bases.of(edited, options, evaluation()),
                edited.stored(),
                evaluation().view(),
                Clues.NONE
                        .withKeys(engine.settle(options.policy).keys().map(RecordKey::new))
                        .withRepeating(ViewClues.repeatingLabels(evaluation())));
    }

    private Update update(Decision decision, Document edited) {
        StoredGraph patched = decision.edits.isEmpty()
                ? source.stored()
                : source.stored().patch(new Delta(source.stored().graph(), decision.edits).withNewIds(decision.newIds));
        Document result = new Document(patched, Option.none(), source.settings);
        return new Update(
                source,
                result,
                decision.edits,
                decision.warnings,
                decision.report,
                edited,
                decision.renewsBase,
                inputs,
                decision.runs);
    }
}
