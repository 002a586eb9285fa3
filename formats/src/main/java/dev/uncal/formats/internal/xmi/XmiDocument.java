package dev.uncal.formats.internal.xmi;

import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.edit.EditedGraph;
import dev.uncal.formats.internal.text.EncodedText;
import dev.uncal.lang.internal.spi.Format;
import dev.uncal.lang.graph.Graph;
import java.util.function.IntFunction;
import dev.uncal.lang.graph.Label;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import dev.uncal.lang.internal.spi.ReadSettings;
import io.vavr.collection.Seq;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.spi.StoredGraph;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.formats.internal.xml.XmlDeclaration;
/** An XMI file: its text, its objects, its graph, and where each edge stands. */
final class XmiDocument implements StoredGraph {
    private final EncodedText text;
    private final ReadSettings settings;
    private final FileObjects objects;
    private final Graph graph;
    private final Sites sites;
    private final Option<Span> stray;
    private final Lazy<Incoming> incoming;

    /** {@code stray} is the first place that the schema has no meaning for. */
    XmiDocument(
            EncodedText text, ReadSettings settings, FileObjects objects, Graph graph, Sites sites, Option<Span> stray) {
        this.text = text;
        this.settings = settings;
        this.objects = objects;
        this.graph = graph;
        this.sites = sites;
        this.stray = stray;
        this.incoming = Lazy.of(() -> new Incoming(graph));
    }

    static XmiDocument read(String name, byte[] bytes, ReadSettings settings) {
        return XmiReader.read(
                EncodedText.decode(name, bytes, settings, () -> XmlDeclaration.encoding(name, bytes)), settings);
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Format format() {
        return new XmiFormat();
    }

    @Override
    public SourceText text() {
        return text.source();
    }

    @Override
    public byte[] bytes() {
        return text.bytes();
    }

    @Override
    public Option<IntFunction<String>> nodeNames() {
        return Option.none();
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return Option.some(new Span(text(), sites.start(edge), sites.end(edge)));
    }

    @Override
    public Seq<Edit> implied(Seq<Edit> edits) {
        try {
            return stray.isDefined() ? List.empty() : Consequences.of(this, edits);
        } catch (Misfit e) {
            // The objection will tell of it.
            return List.empty();
        }
    }

    @Override
    public Option<Diagnostic> objection(Seq<Edit> edits) {
        if (edits.nonEmpty() && stray.isDefined()) {
            return Option.some(Diagnostic.at(stray, "a model cannot be edited while this part does not fit its schema")
                    .withHint("'uncal validate' lists what to mend"));
        }
        try {
            ModelRules.check(new Change(this, edits));
        } catch (Misfit e) {
            return Option.some(e.diagnostic());
        }
        // A value can always be spelled by character references, but a name cannot.
        return text.objection(edits, label -> label instanceof Label.Symbol symbol ? symbol.name() : "");
    }

    @Override
    public XmiDocument patch(Seq<Edit> edits) {
        if (edits.isEmpty()) {
            return this;
        }
        for (Diagnostic objection : objection(edits)) {
            throw UncalException.badInput(objection);
        }
        XmiPatcher patcher = new XmiPatcher(new Change(this, edits), text.charset());
        XmiDocument patched = reread(patcher.patch());
        // XML fixes the order of attributes and children, and a file spells a shared value anew each time.
        if (patched.objects.count() != patcher.objectCount()
                || !Bisimulation.equivalent(new EditedGraph(graph, edits).graph(), patched.graph)) {
            throw new IllegalStateException("the patched text does not hold the intended graph");
        }
        return patched;
    }

    FileObjects objects() {
        return objects;
    }

    Sites sites() {
        return sites;
    }

    Incoming incoming() {
        return incoming.get();
    }

    private XmiDocument reread(String patched) {
        try {
            return XmiReader.read(text.withText(patched), settings.withSchema(objects.metamodel()));
        } catch (UncalException e) {
            if (e.kind() == UncalException.Kind.LIMIT) {
                throw e;
            }
            throw new IllegalStateException("the patched text cannot be read: " + e.getMessage(), e);
        }
    }
}
