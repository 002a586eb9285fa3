package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.DotParser;
import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.FlatListener;
import dev.uncal.formats.internal.dot.syntax.GraphScope;
import dev.uncal.formats.internal.dot.syntax.NameTable;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the graph of a marked DOT file from its statements. */
final class DotReader implements FlatListener {
    private final SourceText source;
    private final ReadSettings settings;
    private final GraphBuilder builder = new GraphBuilder();
    // By serial. Edges wait here since a strict graph may still change an edge's label and direction.
    private final IntArrayList tails = new IntArrayList();
    private final IntArrayList heads = new IntArrayList();
    private final IntArrayList labels = new IntArrayList();
    private final IntArrayList places = new IntArrayList();
    private final BitSet reversed = new BitSet();
    private final BitSet flat = new BitSet();
    private final RecentLabels recentLabels;

    /** The labels in force that may hold markers, by node. */
    private final Int2ObjectMap<Attribute> nodeLabels = new Int2ObjectLinkedOpenHashMap<>();

    private EdgeSerials serials = new EdgeSerials(false, true);

    private DotReader(SourceText source, ReadSettings settings) {
        this.source = source;
        this.settings = settings;
        recentLabels = new RecentLabels(source, builder);
    }

    static DotDocument read(EncodedText text, ReadSettings settings) {
        DotReader reader = new DotReader(text.source(), settings);
        NameTable names = DotParser.parse(text.source(), settings.limits(), reader);
        reader.addMarkers(names);
        reader.addEdges();
        int[] serialOfEdge = reader.builder.additionOrder();
        return new DotDocument(
                text,
                settings,
                reader.builder.build(),
                names,
                reader.serials,
                serialOfEdge,
                reader.places.toIntArray(),
                reader.flat);
    }

    static boolean isBack(@Nullable Attribute dir) {
        return dir != null && dir.value().equals("back");
    }

    /** Where the label of a statement's edges stands; without one, the statement does. */
    static int placeOfLabel(Statement statement) {
        Attribute label = statement.ofEdges("label");
        return label == null ? statement.extent().start() : label.valueStart();
    }

    @Override
    public void begin(boolean strict, boolean directed) {
        serials = new EdgeSerials(strict, directed);
    }

    @Override
    public void newNode(int node, String name, int offset, GraphScope scope) {
        builder.addNode();
        setLabel(node, scope.nodeDefault("label"));
    }

    @Override
    public void nodeStatement(Statement statement) {
        Endpoint nodes = statement.endpoints().get(0);
        for (int i = 0; i < nodes.size(); i++) {
            setLabel(nodes.node(i), statement.own("label"));
        }
    }

    @Override
    public void edgeStatement(Statement statement) {
        Attribute attribute = statement.ofEdges("label");
        int label = builder.intern(attribute == null ? DotLabels.MISSING : DotLabels.read(attribute));
        for (int link = 1; link < statement.endpoints().size(); link++) {
            Endpoint from = statement.endpoints().get(link - 1);
            Endpoint to = statement.endpoints().get(link);
            settings.limits().checkEdges(serials.count() + (long) from.size() * to.size());
            for (int i = 0; i < from.size(); i++) {
                for (int j = 0; j < to.size(); j++) {
                    addEdge(statement, from.node(i), label, to.node(j));
                }
            }
        }
    }

    @Override
    public boolean takesFlatStatements(GraphScope graph) {
        Attribute label = graph.nodeDefault("label");
        return !serials.isStrict()
                && graph.edgeDefault("dir") == null
                && (label == null || label.value().indexOf('&') < 0);
    }

    @Override
    public void flatNode(int node) {
        if (node == builder.nodeCount()) {
            builder.addNode();
        } else {
            nodeLabels.remove(node);
        }
    }

    @Override
    public void flatEdge(int tail, int head, int labelStart, int labelEnd) {
        builder.addNodes(Math.max(0, Math.max(tail, head) + 1 - builder.nodeCount()));
        settings.limits().checkEdges(serials.count() + 1L);
        flat.set(serials.next(tail, head));
        tails.add(tail);
        heads.add(head);
        labels.add(recentLabels.intern(labelStart, labelEnd));
        places.add(labelStart);
    }

    private void addEdge(Statement statement, int tail, int label, int head) {
        int serial = serials.next(tail, head);
        boolean first = serial == tails.size();
        if (first) {
            tails.add(tail);
            heads.add(head);
            labels.add(label);
            places.add(placeOfLabel(statement));
        } else if (statement.own("label") != null) {
            labels.set(serial, label);
            places.set(serial, placeOfLabel(statement));
        }
        if (first || statement.own("dir") != null) {
            reversed.set(serial, isBack(statement.ofEdges("dir")));
        }
    }

    private void addEdges() {
        builder.reserve(tails.size());
        for (int serial = 0; serial < tails.size(); serial++) {
            boolean back = reversed.get(serial);
            builder.addEdge(
                    (back ? heads : tails).getInt(serial),
                    labels.getInt(serial),
                    (back ? tails : heads).getInt(serial));
        }
    }

    private void setLabel(int node, @Nullable Attribute label) {
        if (label != null) {
            nodeLabels.remove(node);
            if (label.value().indexOf('&') >= 0) {
                nodeLabels.put(node, label);
            }
        }
    }

    private void addMarkers(NameTable names) {
        Map<Marker, Integer> roots = new HashMap<>();
        for (int node : nodeLabels.keySet()) {
            NodeMarkers markers = NodeMarkers.read(nodeLabels.get(node));
            for (Marker marker : markers.inputs()) {
                Integer other = roots.put(marker, node);
                if (other != null) {
                    throw UncalException.badInput(Diagnostic.at(
                                    labelOf(node),
                                    "node '" + names.name(node) + "' has the input marker " + marker
                                            + ", which is taken")
                            .withNote(labelOf(other), "node '" + names.name(other) + "' has it already")
                            .withHint("an input marker belongs to one node: remove or rename one of them"));
                }
                builder.setInput(marker, node);
            }
            for (Marker marker : markers.outputs()) {
                builder.addOutput(node, marker);
            }
        }
        if (settings.root().isDefined()) {
            builder.setInput(Marker.DEFAULT, root(settings.root().get(), names));
        }
    }

    private int root(String name, NameTable names) {
        int node = names.find(name);
        if (node >= 0) {
            return node;
        }
        Vector<String> all = Vector.tabulate(names.size(), names::name);
        String some = all.take(5).mkString("its nodes are '", "', '", all.size() > 5 ? "', ..." : "'");
        String hint = Spelling.nearest(name, all)
                .map(near -> "did you mean '" + near + "'?")
                .getOrElse(all.isEmpty() ? "the graph has no nodes" : some);
        throw UncalException.badInput(Diagnostic.at(
                        DotText.tokenAt(source, 0), "--root names '" + name + "', but this graph has no such node")
                .withHint(hint));
    }

    private Span labelOf(int node) {
        Attribute label = nodeLabels.get(node);
        return new Span(source, label.valueStart(), label.end());
    }
}
