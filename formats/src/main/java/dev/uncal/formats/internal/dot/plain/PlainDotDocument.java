package dev.uncal.formats.internal.dot.plain;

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
    private final Lazy<Original> original;

    PlainDotDocument(EncodedText text, Limits limits) {
        super(new PlainDotFormat(), text);
        PropertyGraph read = new PropertyGraph(OutlineReader.readElements(text.source(), limits), limits);
        this.limits = limits;
        this.properties = read;
        this.original = Lazy.of(() -> new Original(OutlineReader.read(text.source(), limits), read, limits));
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
                () -> new PlainDotDocument(text.withText(patchedText(Revision.of(original.get(), edits))), limits),
                result -> isSame(intended, result));
    }

    private Either<Diagnostic, Seq<Edit>> consequences(Seq<Edit> edits) {
        if (edits.isEmpty()) {
            return Either.right(edits);
        }
        try {
            return Either.right(Consequences.of(Revision.of(original.get(), edits)));
        } catch (UncalException objection) {
            return Either.left(objection.diagnostic());
        }
    }

    private String patchedText(Revision revision) {
        StructurePatcher.Result first = new StructurePatcher(revision).patch();
        Outline outline = OutlineReader.read(new SourceText(text().name(), first.text()), limits);
        Int2IntMap ids = new Int2IntOpenHashMap();
        pair(outline.all(Kind.EDGE), first.edges(), ids);
        pair(outline.all(Kind.GRAPH), first.subgraphs(), ids);
        original.get().outline.all(Kind.NODE).forEach(node -> revision.get(node.id));
        for (Intent node : revision.living(Kind.NODE)) {
            ids.put(outline.nodesByName().getInt(node.name), node.id);
        }
        ids.put(Element.ROOT, Element.ROOT);
        return AttributePatcher.patch(outline, element -> revision.get(ids.get(element.id)).attributes);
    }

    private static void pair(List<Element> found, IntList expected, Int2IntMap ids) {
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
        return intended.endEdge(Element.ROOT) == result.endEdge(Element.ROOT)
                && Bisimulation.equivalent(intended, result);
    }

    private static String spelling(Label label) {
        return label instanceof Label.Text string ? string.value() : label.toString();
    }
}
