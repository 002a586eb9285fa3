package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.dot.plain.change.ChangePlan;
import dev.uncal.formats.internal.dot.plain.change.DotImpliedEdits;
import dev.uncal.formats.internal.dot.plain.change.PlannedElement;
import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.DotModel;
import dev.uncal.formats.internal.dot.plain.model.DotModelReader;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.plain.model.IndexedModel;
import dev.uncal.formats.internal.dot.plain.model.PropertyGraph;
import dev.uncal.formats.internal.dot.plain.patch.AttributePatcher;
import dev.uncal.formats.internal.dot.plain.patch.StructurePatcher;
import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.TextDocument;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.compare.Correspondence;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** An ordinary DOT file. Beside its text and graph it keeps an int an edge; edits parse the text again for the rest. */
final class PlainDotDocument extends TextDocument {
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
        Seq<Edit> edits = delta.edits();
        return consequences(edits).getOrElse(Vector.empty());
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        Seq<Edit> edits = delta.edits();
        return text.objection(edits, PlainDotDocument::spelling)
                .orElse(() -> consequences(edits).swap().toOption());
    }

    @Override
    public StoredGraph patch(Delta delta) {
        Seq<Edit> edits = delta.edits();
        if (edits.isEmpty()) {
            return this;
        }
        for (Diagnostic objection : objection(edits)) {
            throw UncalException.badInput(objection);
        }
        Graph intended = new EditedGraph(graph(), edits.appendAll(implied(edits))).graph();
        return Correspondence.verified(
                () -> new PlainDotDocument(text.withText(patchedText(ChangePlan.of(original.get(), edits))), limits),
                result -> isSame(intended, result));
    }

    private Either<Diagnostic, Seq<Edit>> consequences(Seq<Edit> edits) {
        if (edits.isEmpty()) {
            return Either.right(edits);
        }
        try {
            return Either.right(DotImpliedEdits.of(ChangePlan.of(original.get(), edits)));
        } catch (UncalException objection) {
            return Either.left(objection.diagnostic());
        }
    }

    private String patchedText(ChangePlan plan) {
        StructurePatcher.Result first = new StructurePatcher(plan).patch();
        DotModel model = DotModelReader.read(new SourceText(text().name(), first.text()), limits);
        Int2IntMap ids = new Int2IntOpenHashMap();
        pair(model.all(ElementKind.EDGE), first.edges(), ids);
        pair(model.all(ElementKind.GRAPH), first.subgraphs(), ids);
        original.get().model.all(ElementKind.NODE).forEach(node -> plan.get(node.id));
        for (PlannedElement node : plan.living(ElementKind.NODE)) {
            ids.put(model.nodesByName().getInt(node.name), node.id);
        }
        ids.put(DotElement.ROOT, DotElement.ROOT);
        return AttributePatcher.patch(model, element -> plan.get(ids.get(element.id)).attributes);
    }

    private static void pair(List<DotElement> found, IntList expected, Int2IntMap ids) {
        if (found.size() != expected.size()) {
            throw new IllegalStateException(
                    "the patched text has " + found.size() + " elements for " + expected.size());
        }
        for (int i = 0; i < found.size(); i++) {
            ids.put(found.get(i).id, expected.getInt(i));
        }
    }

    /** Order is DOT's to decide. Bisimilarity misses a parallel edge more or less, which the root's edges show. */
    private static boolean isSame(Graph intended, Graph result) {
        return intended.endEdge(DotElement.ROOT) == result.endEdge(DotElement.ROOT)
                && Bisimulation.equivalent(intended, result);
    }

    private static String spelling(Label label) {
        return label instanceof Label.Text string ? string.value() : label.toString();
    }
}
