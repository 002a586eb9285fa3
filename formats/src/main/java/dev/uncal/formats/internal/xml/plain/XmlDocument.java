package dev.uncal.formats.internal.xml.plain;

import dev.uncal.formats.internal.xml.XmlParser;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.PatchableDocument;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** An XML file as a source that takes edits. */
final class XmlDocument extends PatchableDocument {
    private final Limits limits;
    private final XmlGraph file;
    private final XmlTexts texts;

    XmlDocument(Format format, EncodedText text, Limits limits) {
        super(format, text);
        this.limits = limits;
        this.file = new XmlGraph(XmlParser.parsePlain(text.source(), limits), limits);
        this.texts = new XmlTexts(file);
    }

    @Override
    public Graph graph() {
        return file.graph();
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return Option.some(file.placeOf(edge));
    }

    @Override
    public TypedText textOf(int edge) {
        return texts.ofEdge(edge);
    }

    @Override
    public TypedText textOfNode(int node) {
        return texts.ofNode(node);
    }

    @Override
    public boolean isLoneItem(int edge) {
        return file.isLoneItem(edge);
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        return XmlConsequences.of(file, delta);
    }

    /** A string can always be spelled by character references, but a name cannot. */
    @Override
    protected String spell(Label label) {
        return label instanceof Label.Symbol symbol ? symbol.name() : "";
    }

    @Override
    protected Option<Diagnostic> formatObjection(Delta delta) {
        return XmlRules.objection(file, delta, limits);
    }

    @Override
    protected String splice(Delta delta) {
        return new XmlPatcher(file, delta, text.charset()).patch();
    }

    @Override
    protected XmlDocument reread(EncodedText changed) {
        return new XmlDocument(format, changed, limits);
    }

    /** Attributes come first wherever the edits put them, and a shared part is written each time. */
    @Override
    protected boolean holds(Delta delta, StoredGraph patched) {
        Graph read = patched.graph();
        IntArrayList pairs = IntArrayList.of(XmlGraph.ROOT, XmlGraph.ROOT);
        while (!pairs.isEmpty()) {
            int partner = pairs.popInt();
            int node = pairs.popInt();
            IntList edges = XmlKeys.attributesOf(delta, node);
            edges.addAll(XmlKeys.contentOf(delta, node));
            int other = read.firstEdge(partner);
            if (edges.size() != read.endEdge(partner) - other) {
                return false;
            }
            for (int edge : edges) {
                if (!delta.label(edge).equals(read.label(other))) {
                    return false;
                }
                pairs.add(delta.target(edge));
                pairs.add(read.target(other++));
            }
        }
        return true;
    }
}
