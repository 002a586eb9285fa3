package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.dot.plain.change.ChangePlan;
import dev.uncal.formats.internal.dot.plain.change.DotImpliedEdits;
import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.DotModelReader;
import dev.uncal.formats.internal.dot.plain.model.IndexedModel;
import dev.uncal.formats.internal.dot.plain.model.PropertyGraph;
import dev.uncal.formats.internal.dot.plain.patch.PlanWriter;
import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.PatchableDocument;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** An ordinary DOT file. Beside its text and graph it keeps an int an edge; edits parse the text again for the rest. */
final class PlainDotDocument extends PatchableDocument {
    private final Limits limits;
    private final PropertyGraph properties;
    private final Lazy<IndexedModel> original;

    PlainDotDocument(EncodedText text, Limits limits) {
        super(new PlainDotFormat(), text);
        PropertyGraph read = new PropertyGraph(DotModelReader.readElements(text.source(), limits), limits);
        this.limits = limits;
        this.properties = read;
        this.original = Lazy.of(() -> new IndexedModel(DotModelReader.read(text.source(), limits), read, limits));
    }

    @Override
    public Graph graph() {
        return properties.graph();
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return Option.some(DotText.tokenAt(text(), properties.placeOf(edge)));
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        return delta.isEmpty() ? Vector.empty() : consequences(delta).getOrElse(Vector.empty());
    }

    @Override
    protected String spell(Label label) {
        return label instanceof Label.Text string ? string.value() : label.toString();
    }

    @Override
    protected Option<Diagnostic> formatObjection(Delta delta) {
        return consequences(delta).swap().toOption();
    }

    @Override
    protected String splice(Delta delta) {
        return PlanWriter.write(ChangePlan.of(original.get(), delta));
    }

    @Override
    protected StoredGraph reread(EncodedText changed) {
        return new PlainDotDocument(changed, limits);
    }

    /** Order is DOT's to decide. Bisimilarity misses a parallel edge more or less, which the root's edges show. */
    @Override
    protected boolean holds(Delta delta, StoredGraph patched) {
        Graph intended = delta.and(implied(delta)).after();
        return intended.endEdge(DotElement.ROOT) == patched.graph().endEdge(DotElement.ROOT)
                && Bisimulation.equivalent(intended, patched.graph());
    }

    private Either<Diagnostic, Seq<Edit>> consequences(Delta delta) {
        try {
            return Either.right(DotImpliedEdits.of(ChangePlan.of(original.get(), delta)));
        } catch (UncalException objection) {
            return Either.left(objection.diagnostic());
        }
    }
}
