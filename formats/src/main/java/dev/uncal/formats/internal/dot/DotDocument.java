package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.formats.internal.dot.syntax.NameTable;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.TextDocument;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.compare.Correspondence;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.BitSet;
import java.util.function.IntFunction;

/** A marked DOT file. Beside its text and graph it keeps two ints an edge; a patch parses the text again for the rest. */
final class DotDocument extends TextDocument {
    private final ReadSettings settings;
    private final Graph graph;
    private final NameTable names;
    private final EdgeSerials serials;
    private final int[] serialOfEdge;
    private final int[] placeOfSerial;

    /** The edges that have a statement and a label to themselves. */
    private final BitSet flatSerials;

    DotDocument(
            EncodedText text,
            ReadSettings settings,
            Graph graph,
            NameTable names,
            EdgeSerials serials,
            int[] serialOfEdge,
            int[] placeOfSerial,
            BitSet flatSerials) {
        super(new DotFormat(), text);
        this.flatSerials = flatSerials;
        this.settings = settings;
        this.graph = graph;
        this.names = names;
        this.serials = serials;
        this.serialOfEdge = serialOfEdge;
        this.placeOfSerial = placeOfSerial;
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Option<IntFunction<String>> nodeNames() {
        return Option.some(names::name);
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return Option.some(DotText.tokenAt(text(), labelOffset(serialOf(edge))));
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        Seq<Edit> edits = delta.edits();
        return text.objection(edits, label -> DotLabels.spell(label, false))
                .orElse(() -> serials.isStrict() ? parallelEdge(edits) : Option.none());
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
        Graph intended = new EditedGraph(graph, edits).graph();
        EncodedText patched = text.withText(
                edits.forAll(this::renamesFlatEdge)
                        ? withLabelsReplaced(edits)
                        : DotPatcher.patch(this, new EdgeChanges(this, edits, intended), settings.limits()));
        return Correspondence.verified(intended, () -> DotReader.read(patched, settings));
    }

    private boolean renamesFlatEdge(Edit edit) {
        return edit instanceof Edit.Rename rename && flatSerials.get(serialOf(rename.edge()));
    }

    /** The commonest put needs no second parse. */
    private String withLabelsReplaced(Seq<Edit> renames) {
        TextPatch patch = new TextPatch(text().text());
        for (Edit.Rename rename : renames.map(Edit.Rename.class::cast).reverse().distinctBy(Edit.Rename::edge)) {
            Span old = DotText.tokenAt(text(), labelOffset(serialOf(rename.edge())));
            if (!rename.label().equals(graph.label(rename.edge()))) {
                patch.replace(
                        old.start(),
                        old.end(),
                        DotLabels.spell(rename.label(), "\"<".indexOf(old.text().charAt(0)) < 0));
            }
        }
        return patch.apply();
    }

    NameTable names() {
        return names;
    }

    int serialOf(int edge) {
        return serialOfEdge[edge];
    }

    int labelOffset(int serial) {
        return placeOfSerial[serial];
    }

    private Option<Diagnostic> parallelEdge(Seq<Edit> edits) {
        IntSet deleted = new IntOpenHashSet();
        for (Edit edit : edits) {
            if (edit instanceof Edit.Delete delete) {
                deleted.add(serialOf(delete.edge()));
            }
        }
        LongSet added = new LongOpenHashSet();
        for (Edit edit : edits) {
            if (edit instanceof Edit.Insert insert) {
                int rival = serials.find(insert.source(), insert.target());
                if ((rival >= 0 && !deleted.contains(rival))
                        || !added.add(serials.key(insert.source(), insert.target()))) {
                    String message = "a strict graph cannot hold the edge " + insert.label()
                            + " beside another between the same nodes";
                    return Option.some(
                            Diagnostic.at(DotText.tokenAt(text(), 0), message).withHint("remove the word 'strict'"));
                }
            }
        }
        return Option.none();
    }
}
