package dev.uncal.formats.internal.xmi;

import dev.uncal.formats.internal.xmi.model.ContainmentTree;
import dev.uncal.formats.internal.xmi.model.FeatureValue;
import dev.uncal.formats.internal.xmi.model.Fragments;
import dev.uncal.formats.internal.xmi.model.Setting;
import dev.uncal.formats.internal.xmi.read.FileObjects;
import dev.uncal.formats.internal.xmi.read.SchemaLocations;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.GraphSchema;
import dev.uncal.lang.format.LinkedFiles;
import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A model in which each {@code href} into a local file leads to its object. The other files' nodes are numbered after the
 * document's own, so its edges keep their numbers. Those files are only read.
 */
final class LinkedModels implements StoredGraph {
    /** A file, and where its nodes and edges start in the whole. */
    private record Part(XmiDocument file, Fragments fragments, int firstNode, int firstEdge) {}

    private final XmiDocument own;
    private final ReadSettings settings;
    private final ArrayList<Part> parts = new ArrayList<>();
    private final HashMap<String, Part> byName = new HashMap<>();
    private final GraphBuilder builder = new GraphBuilder();
    /** The class edges of the document's own proxies, which now lead elsewhere. */
    private final IntSet followed = new IntOpenHashSet();

    private final Graph graph;
    private int edgeCount;

    private LinkedModels(XmiDocument own, ReadSettings settings) {
        this.own = own;
        this.settings = settings;
        add(own);
        for (int next = 0; next < parts.size(); next++) {
            copy(parts.get(next));
        }
        builder.setInput(Marker.DEFAULT, ContainmentTree.TOP);
        this.graph = builder.build();
    }

    static StoredGraph follow(XmiDocument document, ReadSettings settings) {
        LinkedModels whole = new LinkedModels(document, settings);
        return whole.followed.isEmpty() ? document : whole;
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Format format() {
        return own.format();
    }

    @Override
    public SourceText text() {
        return own.text();
    }

    @Override
    public byte[] bytes() {
        return own.bytes();
    }

    @Override
    public Option<IntFunction<String>> nodeNames() {
        return Option.none();
    }

    @Override
    public Option<GraphSchema> schema() {
        return own.schema();
    }

    @Override
    public Option<String> ownNameOf(int node) {
        return own.ownNameOf(node);
    }

    @Override
    public Option<ModelObjects> modelObjects() {
        return own.modelObjects();
    }

    @Override
    public Option<Span> placeOf(int edge) {
        Part part = List.ofAll(parts)
                .findLast(candidate -> candidate.firstEdge() <= edge)
                .get();
        return part.file().placeOf(edge - part.firstEdge());
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        Seq<Edit> edits = delta.edits();
        return foreignEdit(edits).isDefined()
                ? List.empty()
                : renumbered(own.implied(inOwnNumbers(edits)), own.graph(), graph);
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        Seq<Edit> edits = delta.edits();
        return foreignEdit(edits).orElse(() -> own.objection(inOwnNumbers(edits)));
    }

    @Override
    public StoredGraph patch(Delta delta) {
        Seq<Edit> edits = delta.edits();
        Map<Integer, String> newIds = delta.newIds();
        for (Diagnostic objection : foreignEdit(edits)) {
            throw UncalException.badInput(objection);
        }
        Map<Integer, String> ownIds =
                newIds.mapKeys(node -> node - graph.nodeCount() + own.graph().nodeCount());
        return edits.isEmpty()
                ? this
                : follow(
                        (XmiDocument) own.patch(new Delta(own.graph(), inOwnNumbers(edits)).withNewIds(ownIds)),
                        settings);
    }

    private Part add(XmiDocument file) {
        Part part = new Part(
                file,
                new Fragments(file.objects()),
                builder.addNodes(file.graph().nodeCount()),
                edgeCount);
        edgeCount += file.graph().edgeCount();
        settings.limits().checkEdges(edgeCount);
        parts.add(part);
        byName.put(file.text().name(), part);
        return part;
    }

    private void copy(Part part) {
        Graph from = part.file().graph();
        for (int node = 0; node < from.nodeCount(); node++) {
            for (int edge = from.firstEdge(node); edge < from.endEdge(node); edge++) {
                String href = localHref(part.file(), from.target(edge));
                if (href == null) {
                    builder.addEdge(part.firstNode() + node, from.label(edge), part.firstNode() + from.target(edge));
                } else {
                    follow(part, node, edge, href);
                }
            }
        }
    }

    private static @Nullable String localHref(XmiDocument file, int node) {
        Graph from = file.graph();
        int edge = from.firstEdge(node);
        boolean isProxy = !file.objects().isBody(node)
                && from.endEdge(node) == edge + 1
                && from.label(edge).equals(Label.symbol(FeatureValue.Proxy.HREF));
        return isProxy
                        && from.label(from.firstEdge(from.target(edge))) instanceof Label.Text href
                        && SchemaLocations.isLocal(href.value())
                ? href.value()
                : null;
    }

    private void follow(Part part, int node, int edge, String href) {
        Option<Span> place = part.file().placeOf(edge);
        Part other = open(part, Fragments.fileOf(href), place);
        int object = other.fragments().resolve(href.substring(href.indexOf('#') + 1));
        if (object == ContainmentTree.NONE) {
            throw UncalException.badInput(Diagnostic.at(
                    place, "this refers to no object of " + other.file().text().name()));
        }
        Label type = Label.symbol(other.file().objects().type(object).name());
        builder.addEdge(part.firstNode() + node, type, other.firstNode() + FileObjects.body(object));
        followed.add(part.firstEdge() + edge);
    }

    private Part open(Part from, String path, Option<Span> place) {
        String route = from.file().text().name() + '\0' + path;
        Part part = byName.get(route);
        if (part == null) {
            LinkedFiles.Linked linked = settings.files().read(from.file().text().name(), path, place);
            part = byName.get(linked.name());
            if (part == null) {
                part = add(XmiDocument.read(
                        linked.name(),
                        linked.bytes(),
                        settings.withSchema(own.objects().metamodel())));
            }
            byName.put(route, part);
        }
        return part;
    }

    private Option<Diagnostic> foreignEdit(Seq<Edit> edits) {
        for (Edit edit : edits) {
            int edge = edit instanceof Edit.Rename rename
                    ? rename.edge()
                    : edit instanceof Edit.Delete delete ? delete.edge() : Setting.NEW;
            if (edge >= own.graph().edgeCount()
                    || followed.contains(edge)
                    || (edit instanceof Edit.Insert insert
                            && (isForeign(insert.source()) || isForeign(insert.target())))) {
                return Option.some(Diagnostic.at(
                                edge == Setting.NEW ? Option.none() : placeOf(edge),
                                "this edit concerns an object of another file than " + text().name())
                        .withHint("make that file the source, or edit the href without --follow-refs"));
            }
        }
        return Option.none();
    }

    private boolean isForeign(int node) {
        return node >= own.graph().nodeCount() && node < graph.nodeCount();
    }

    private Seq<Edit> inOwnNumbers(Seq<Edit> edits) {
        return renumbered(edits, graph, own.graph());
    }

    /** New nodes are numbered on from a graph's node count. */
    private static Seq<Edit> renumbered(Seq<Edit> edits, Graph from, Graph to) {
        IntUnaryOperator move = node -> node < from.nodeCount() ? node : node - from.nodeCount() + to.nodeCount();
        return edits.map(edit -> edit instanceof Edit.Insert insert
                ? new Edit.Insert(
                        move.applyAsInt(insert.source()),
                        insert.label(),
                        move.applyAsInt(insert.target()),
                        insert.after())
                : edit);
    }
}
