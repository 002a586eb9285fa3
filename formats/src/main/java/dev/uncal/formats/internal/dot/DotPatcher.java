package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.DotEditor;
import dev.uncal.formats.internal.dot.syntax.DotListener;
import dev.uncal.formats.internal.dot.syntax.DotParser;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.GraphScope;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.formats.internal.dot.syntax.StatementStyle;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.layout.Extent;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses a file again, and turns edits into changes of the statements as they go by. Linear in the file and edits. */
final class DotPatcher implements DotListener {
    private final DotDocument document;
    private final EdgeChanges edits;
    private final DotEditor editor;
    private final NodeNames names;
    private final MovedEdges moves;

    /** Subgraphs whose members change. A statement that has one as an endpoint must spell its edges out. */
    private final Set<GraphScope> disturbed = new HashSet<>();
    /** The nodes that a remaining statement surely names. */
    private final BitSet mentioned = new BitSet();
    /** The nodes whose first mention may move to where other defaults hold. */
    private final BitSet moved = new BitSet();

    private final Int2ObjectMap<NodeMarkers> markers = new Int2ObjectOpenHashMap<>();
    private EdgeSerials serials = new EdgeSerials(false, true);
    private boolean directed;
    private boolean defaultsHaveMarkers;
    private @Nullable Statement lastEdge;
    private @Nullable Statement lastTopLevel;
    private @Nullable Statement lastDeclaration;

    private DotPatcher(DotDocument document, EdgeChanges edits) {
        this.document = document;
        this.edits = edits;
        this.editor = new DotEditor(document.text());
        this.names = new NodeNames(document.names(), edits.newNodes().toArray());
        this.moves = new MovedEdges(editor, edits, names);
    }

    static String patch(DotDocument document, EdgeChanges edits, Limits limits) {
        DotPatcher patcher = new DotPatcher(document, edits);
        if (edits.hasMoves()) {
            DotParser.parse(document.text(), limits, patcher.moves);
        }
        DotParser.parse(document.text(), limits, patcher);

        return patcher.moves.resolve(patcher.editor.apply());
    }

    @Override
    public void begin(boolean strict, boolean isDirected) {
        directed = isDirected;
        serials = new EdgeSerials(strict, isDirected);
    }

    @Override
    public void nodeDefault(Attribute attribute, GraphScope scope) {
        defaultsHaveMarkers |=
                attribute.name().equals("label") && !NodeMarkers.read(attribute).isEmpty();
    }

    @Override
    public void newNode(int node, String name, int offset, GraphScope scope) {
        NodeMarkers inherited = NodeMarkers.read(scope.nodeDefault("label"));
        if (!inherited.isEmpty()) {
            markers.put(node, inherited);
        }
    }

    @Override
    public void nodeStatement(Statement statement) {
        Endpoint nodes = statement.endpoints().get(0);
        Attribute label = statement.own("label");
        int surviving = 0;
        for (int i = 0; i < nodes.size(); i++) {
            surviving += edits.survives(nodes.node(i)) ? 1 : 0;
            if (label != null || statement.scope().parent() == null) {
                mentioned.set(nodes.node(i));
            }
            if (label != null) {
                setMarkers(nodes.node(i), NodeMarkers.read(label));
            }
        }
        if (surviving < nodes.size()) {
            disturb(statement.scope());
            if (surviving > 0 && nodes instanceof Endpoint.Nodes list) {
                editor.removeFromList(list.items(), i -> edits.survives(list.node(i)));
            } else {
                editor.remove(statement.extent());
            }
        }
        if (statement.scope().parent() == null) {
            lastTopLevel = statement;
            if (label != null
                    && label.value().equals("\\N")
                    && nodes.size() == 1
                    && statement.attributes().size() == 1) {
                lastDeclaration = statement;
            }
        }
    }

    @Override
    public void edgeStatement(Statement statement) {
        List<StatedEdge> links = new ArrayList<>(1);
        boolean touched = false;
        for (Statement.Arrow arrow : statement.arrows()) {
            StatedEdge link = link(statement, arrow);
            touched |= link.isChanged() || link.hasNewSiblings();
            links.add(link);
        }
        boolean endsChange = hasDisturbedEndpoint(statement);
        if (touched || endsChange) {
            edit(statement, links, endsChange);
        }
        lastEdge = statement;
        lastTopLevel = statement.scope().parent() == null ? statement : lastTopLevel;
    }

    @Override
    public void end(GraphScope graph, Extent brace) {
        Statement model = lastTopLevel != null ? lastTopLevel : lastEdge;
        EdgeStyle style = EdgeStyle.of(editor.text, directed, lastEdge != null ? lastEdge : model);
        List<String> rest = new ArrayList<>();
        for (Edit.Insert edge : note(edits.takeRest())) {
            rest.add(moves.spell(edge, style, graph));
        }
        declareNewNodes();
        for (int node = moved.nextSetBit(0); node >= 0; node = moved.nextSetBit(node + 1)) {
            if (edits.survives(node) && defaultsHaveMarkers) {
                String label = markers.getOrDefault(node, NodeMarkers.NONE).spell();
                rest.add(names.spell(node, style.statement()) + " [label=" + label + "]");
            } else if (edits.survives(node) && !mentioned.get(node)) {
                rest.add(names.spell(node, style.statement()));
            }
        }
        String indent =
                model == null ? "  " : editor.layout.indent(model.extent().start());
        for (String statement : rest) {
            editor.addLast(brace, indent, List.of(statement + style.statement().semicolon()));
        }
    }

    private StatedEdge link(Statement statement, Statement.Arrow arrow) {
        int tail = arrow.tail().node();
        int head = arrow.head().node();
        int known = serials.count();
        int serial = serials.next(tail, head);
        if (!edits.removes(serial)) {
            mentioned.set(tail);
            mentioned.set(head);
        }
        boolean givesLabel = (serial == known || statement.own("label") != null)
                && DotReader.placeOfLabel(statement) == document.labelOffset(serial);
        return new StatedEdge(
                arrow,
                edits.removes(serial),
                givesLabel ? edits.newLabel(serial) : null,
                note(edits.takeBefore(serial)),
                note(edits.takeAfter(serial)));
    }

    private void edit(Statement statement, List<StatedEdge> links, boolean endsChange) {
        StatementEditor changer =
                new StatementEditor(editor, names, statement, EdgeStyle.of(editor.text, directed, statement), moves);
        boolean adds = links.stream().anyMatch(StatedEdge::hasNewSiblings);
        SpelledLabel label = links.isEmpty() ? null : links.get(0).label();
        boolean alike = links.stream().allMatch(link -> !link.removed() && Objects.equals(link.label(), label));
        if (alike && !endsChange && (!adds || siblingsFitAround(statement, links))) {
            if (label != null) {
                changer.relabel(label);
            }
            changer.addSiblings(links);
            if (adds) {
                disturb(statement.scope());
            }
            return;
        }
        if (links.stream().allMatch(StatedEdge::removed)
                && statement.endpoints().stream().noneMatch(changer::saysMore)
                && (!adds || (links.size() == 1 && editor.layout.ownsLines(statement.extent())))) {
            editor.remove(statement.extent());
            changer.addSiblings(links);
        } else {
            changer.split(links);
        }
        disturb(statement.scope());
        for (Endpoint endpoint : statement.endpoints()) {
            for (int i = 0; i < endpoint.size(); i++) {
                moved.set(endpoint.node(i));
            }
        }
    }

    /** Whether no new edge has to stand between two edges that the statement gives to one node. */
    private boolean siblingsFitAround(Statement statement, List<StatedEdge> links) {
        if (serials.isStrict()) {
            // Which way an edge runs may be settled by a later statement.
            return links.size() == 1;
        }
        boolean back = DotReader.isBack(statement.ofEdges("dir"));
        IntSet closed = new IntOpenHashSet();
        for (StatedEdge link : links) {
            int source = (back ? link.arrow().head() : link.arrow().tail()).node();
            if (closed.contains(source)) {
                return false;
            } else if (!link.after().isEmpty()) {
                closed.add(source);
            }
        }
        return true;
    }

    private boolean hasDisturbedEndpoint(Statement statement) {
        for (Endpoint endpoint : statement.endpoints()) {
            if (endpoint instanceof Endpoint.Subgraph subgraph && disturbed.contains(subgraph.scope())) {
                return true;
            }
        }
        return false;
    }

    private void disturb(GraphScope scope) {
        GraphScope at = scope;
        while (at != null && disturbed.add(at)) {
            at = at.parent();
        }
    }

    private List<Edit.Insert> note(List<Edit.Insert> edges) {
        for (Edit.Insert edge : edges) {
            for (int node : new int[] {edge.source(), edge.target()}) {
                mentioned.set(node);
                moved.set(node);
            }
        }
        return edges;
    }

    private void setMarkers(int node, NodeMarkers own) {
        if (own.isEmpty()) {
            markers.remove(node);
        } else {
            markers.put(node, own);
        }
    }

    /** A file that declares its plain nodes, one a line, gets such a line for each new one. */
    private void declareNewNodes() {
        Statement model = lastDeclaration;
        if (model != null && editor.layout.ownsLines(model.extent())) {
            StatementStyle style = StatementStyle.of(editor.text, directed, model);
            String rest =
                    editor.text.substring(model.endpointsEnd(), model.extent().end());
            edits.newNodes()
                    .forEach(node ->
                            editor.layout.addAfter(editor.patch, model.extent(), names.spell(node, style) + rest));
        }
    }
}
