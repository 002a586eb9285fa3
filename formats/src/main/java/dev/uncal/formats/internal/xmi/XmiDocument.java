package dev.uncal.formats.internal.xmi;

import dev.uncal.formats.internal.xmi.change.ForeignRules;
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
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.GraphSchema;
import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.format.PatchableDocument;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** An XMI file as a source that takes edits. */
final class XmiDocument extends PatchableDocument {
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
    public TypedText textOf(int edge) {
        return file.textOf(edge);
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        try {
            return file.stray().isDefined() ? List.empty() : ModelConsequences.of(file, delta);
        } catch (InvalidModel e) {
            // The objection will tell of it.
            return List.empty();
        }
    }

    @Override
    protected Option<Diagnostic> formatObjection(Delta delta) {
        if (file.stray().isDefined()) {
            return Option.some(
                    Diagnostic.at(file.stray(), "a model cannot be edited while this part does not fit its schema")
                            .withHint("'uncal validate' lists what to mend"));
        }
        try {
            ModelRules.check(new ModelChange(file, delta));
            return Option.none();
        } catch (InvalidModel e) {
            return Option.some(e.diagnostic());
        }
    }

    @Override
    public Option<Diagnostic> veto(Delta delta) {
        return objects().hasForeignParts() && !delta.isEmpty()
                ? ForeignRules.broken(new ModelChange(file, delta))
                : Option.none();
    }

    /** A value can always be spelled by character references, but a name cannot. */
    @Override
    protected String spell(Label label) {
        return label instanceof Label.Symbol symbol ? symbol.name() : "";
    }

    @Override
    protected String splice(Delta delta) {
        for (Diagnostic veto : veto(delta)) {
            throw UncalException.badInput(veto);
        }
        return new XmiPatcher(new ModelChange(file, delta), text.charset()).patch();
    }

    @Override
    protected XmiDocument reread(EncodedText changed) {
        return new XmiDocument(changed, settings.withSchema(objects().metamodel()));
    }

    /** XML fixes the order of attributes and children, and a file spells a shared value anew each time. */
    @Override
    protected boolean holds(Delta delta, StoredGraph patched) {
        return ((XmiDocument) patched).objects().count() == new ModelChange(file, delta).objectCount()
                && Bisimulation.equivalent(delta.after(), patched.graph());
    }

    FileObjects objects() {
        return file.objects();
    }

    XmiFile file() {
        return file;
    }
}
