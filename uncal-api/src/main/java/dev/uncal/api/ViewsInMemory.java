package dev.uncal.api;

import dev.uncal.api.internal.align.Alignment;
import dev.uncal.api.internal.roundtrip.RereadView;
import dev.uncal.api.internal.roundtrip.ViewTexts;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Graphs;
import dev.uncal.runtime.internal.shape.ViewPresentation;
import io.vavr.Lazy;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.function.Supplier;

/** The gets and puts of a round trip: each view is written and read again as a user's would be, but in no file. */
final class ViewsInMemory implements ViewTexts {
    private final Transformation program;
    private final Document source;
    private final PutOptions rules;
    private final Option<Schema> schema;
    private final View today;
    private final Lazy<Document> base;

    ViewsInMemory(Transformation program, Document source, PutOptions rules, Option<Schema> schema) {
        this.program = program;
        this.source = source;
        this.rules = rules;
        this.schema = schema;
        this.today = program.get(source);
        this.base = Lazy.of(() -> reread(today));
        for (Diagnostic breach : breachOf(today::graph)) {
            throw UncalException.badInput(breach.withNote("so the view breaks its schema before any edit"));
        }
    }

    @Override
    public RereadView read(StoredGraph stored) {
        View view = program.get(source.withGraph(stored));
        Document unedited = reread(view);
        if (!Alignment.shows(unedited.stored(), view.graph())) {
            return new RereadView(view.graph(), Option.some("the written view reads back as another graph"));
        }
        Option<String> breach = view.put(unedited, PutOptions.DEFAULT.withStrictLaw())
                .fold(
                        refusal -> Option.some(refusal.diagnostic().message()),
                        update -> Option.when(
                                !Arrays.equals(update.document().bytes(), stored.bytes()),
                                "the unedited view changes the source"));
        return new RereadView(view.graph(), breach);
    }

    @Override
    public Option<Diagnostic> breachOf(Supplier<Graph> edited) {
        return schema.flatMap(described -> described
                .metamodel
                .check(new UnwrittenView(Graphs.withoutEpsilon(edited.get()), Presentation.PLAIN))
                .breaches()
                .headOption());
    }

    @Override
    public Option<StoredGraph> put(Graph edited, Presentation presentation) {
        Document text;
        try {
            text = reread(edited, presentation, base.get().format(), schema);
        } catch (UncalException beyondTheFormat) {
            return Option.none();
        }
        return today.put(text, rules.withBase(base.get()))
                .toOption()
                .map(update -> update.document().stored());
    }

    /** An edit that shows in further places can make a view invalid, which is no fault of the laws. */
    private Document reread(View view) {
        Option<Schema> fitting =
                schema.filter(described -> view.validate(described).isEmpty());
        Presentation presentation = new ViewPresentation(view.evaluation());
        try {
            return reread(
                    view.graph(),
                    presentation,
                    source.stored().format().viewFormat(view.graph(), fitting.isDefined()),
                    fitting);
        } catch (UncalException beyondTheFormat) {
            return reread(view.graph(), presentation, "dot", fitting);
        }
    }

    private Document reread(Graph view, Presentation presentation, String formatName, Option<Schema> described) {
        Format format = source.settings.formats().named(formatName);
        WriteSettings writing =
                new WriteSettings(presentation, described.map(known -> known.metamodel), source.settings.limits());
        ReadOptions reading = ReadOptions.DEFAULT
                .withLimits(source.settings.limits())
                .withAddedFormat(format)
                .withFormat(formatName);
        return Documents.read(
                "<view>",
                new ByteArrayInputStream(GraphFiles.encode(view, writing, format)),
                described.map(reading::withSchema).getOrElse(reading));
    }
}
