package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.formats.internal.dot.syntax.IdQuoting;
import dev.uncal.formats.internal.dot.syntax.NameTable;
import dev.uncal.formats.internal.graph.Numerals;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.PatchableDocument;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.BitSet;
import java.util.function.IntFunction;

/** A marked DOT file. Beside its text and graph it keeps two ints an edge; a patch parses the text again for the rest. */
final class DotDocument extends PatchableDocument {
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
    public TypedText textOf(int edge) {
        Label label = graph.label(edge);
        if (!(label instanceof Label.Int || label instanceof Label.Real)) {
            return TypedText.NONE;
        }
        Attribute written = DotText.attributeAt(text(), "label", labelOffset(serialOf(edge)));
        return TypedText.spelled(format.name(), written.value());
    }

    @Override
    public Set<TextTrait> traits() {
        return Numerals.traitsOf(text().text());
    }

    @Override
    protected String spell(Label label) {
        return DotLabels.spell(label, false);
    }

    @Override
    protected Option<Diagnostic> formatObjection(Delta delta) {
        return serials.isStrict() ? parallelEdge(delta) : Option.none();
    }

    @Override
    protected String splice(Delta delta) {
        return delta.edits().forAll(this::renamesFlatEdge)
                ? withLabelsReplaced(delta)
                : DotPatcher.patch(this, new EdgeChanges(this, delta), settings.limits());
    }

    @Override
    protected StoredGraph reread(EncodedText changed) {
        return DotReader.read(changed, settings);
    }

    private boolean renamesFlatEdge(Edit edit) {
        return edit instanceof Edit.Rename rename && flatSerials.get(serialOf(rename.edge()));
    }

    /** The commonest put needs no second parse. */
    private String withLabelsReplaced(Delta renames) {
        TextPatch patch = new TextPatch(text().text());
        for (int edge : new IntOpenHashSet(renames.editedEdges())) {
            for (SpelledLabel label : SpelledLabel.replacing(renames, edge)) {
                Span old = DotText.tokenAt(text(), labelOffset(serialOf(edge)));
                boolean bare = IdQuoting.at(text().text(), old.start()) == IdQuoting.BARE;
                patch.replace(old.start(), old.end(), label.spell(bare));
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

    private Option<Diagnostic> parallelEdge(Delta delta) {
        IntSet deleted = IntOpenHashSet.toSet(delta.deletedEdges().intStream().map(this::serialOf));
        LongSet added = new LongOpenHashSet();
        for (Edit edit : delta.edits()) {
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
