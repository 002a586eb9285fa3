package dev.uncal.formats.internal.xmi;

import dev.uncal.formats.internal.xmi.change.ModelChange;
import dev.uncal.formats.internal.xmi.change.ModelConsequences;
import dev.uncal.formats.internal.xmi.change.ModelRules;
import dev.uncal.formats.internal.xmi.model.InvalidModel;
import dev.uncal.formats.internal.xmi.patch.XmiPatcher;
import dev.uncal.formats.internal.xmi.read.FileObjects;
import dev.uncal.formats.internal.xmi.read.GraphObjects;
import dev.uncal.formats.internal.xmi.read.XmiFile;
import dev.uncal.formats.internal.xmi.read.XmiReader;
import dev.uncal.formats.internal.xml.XmlDeclaration;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.GraphSchema;
import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.TextDocument;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** An XMI file as a source that takes edits. */
final class XmiDocument extends TextDocument {
    private final ReadSettings settings;
    private final XmiFile file;

    private XmiDocument(EncodedText text, ReadSettings settings) {
        super(new XmiFormat(), text);
        this.settings = settings;
        this.file = XmiReader.read(text.source(), settings);
    }

    static XmiDocument read(String name, byte[] bytes, ReadSettings settings) {
        return new XmiDocument(
                EncodedText.decode(name, bytes, settings, () -> XmlDeclaration.encoding(name, bytes)), settings);
    }

    @Override
    public Graph graph() {
        return file.graph();
    }

    @Override
    public Option<GraphSchema> schema() {
        return Option.some(objects().metamodel());
    }

    @Override
    public Option<String> ownNameOf(int node) {
        return objects().ownNameOf(node);
    }

    @Override
    public Option<ModelObjects> modelObjects() {
        return Option.some(new GraphObjects(file));
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return file.placeOf(edge);
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        Seq<Edit> edits = delta.edits();
        try {
            return file.stray().isDefined() ? List.empty() : ModelConsequences.of(file, edits);
        } catch (InvalidModel e) {
            // The objection will tell of it.
            return List.empty();
        }
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        Seq<Edit> edits = delta.edits();
        if (edits.nonEmpty() && file.stray().isDefined()) {
            return Option.some(
                    Diagnostic.at(file.stray(), "a model cannot be edited while this part does not fit its schema")
                            .withHint("'uncal validate' lists what to mend"));
        }
        try {
            ModelRules.check(new ModelChange(file, edits));
        } catch (InvalidModel e) {
            return Option.some(e.diagnostic());
        }
        // A value can always be spelled by character references, but a name cannot.
        return text.objection(edits, label -> label instanceof Label.Symbol symbol ? symbol.name() : "");
    }

    @Override
    public XmiDocument patch(Delta delta) {
        Seq<Edit> edits = delta.edits();
        Map<Integer, String> newIds = delta.newIds();
        if (edits.isEmpty()) {
            return this;
        }
        for (Diagnostic objection : objection(edits)) {
            throw UncalException.badInput(objection);
        }
        XmiPatcher patcher = new XmiPatcher(new ModelChange(file, edits), newIds, text.charset());
        XmiDocument patched = reread(patcher.patch());
        // XML fixes the order of attributes and children, and a file spells a shared value anew each time.
        if (patched.objects().count() != patcher.objectCount()
                || !Bisimulation.equivalent(new EditedGraph(graph(), edits).graph(), patched.graph())) {
            throw new IllegalStateException("the patched text does not hold the intended graph");
        }
        return patched;
    }

    FileObjects objects() {
        return file.objects();
    }

    XmiFile file() {
        return file;
    }

    private XmiDocument reread(String patched) {
        try {
            return new XmiDocument(
                    text.withText(patched), settings.withSchema(objects().metamodel()));
        } catch (UncalException e) {
            if (e.kind() == UncalException.Kind.LIMIT) {
                throw e;
            }
            throw new IllegalStateException("the patched text cannot be read: " + e.getMessage(), e);
        }
    }
}
