package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.DotListener;
import dev.uncal.formats.internal.dot.syntax.DotParser;
import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.GraphScope;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.formats.internal.dot.syntax.Statements;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.Extent;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.graph.Label;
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
    private final String text;
    private final TextLayout layout;
    private final TextPatch patch;
    private final NodeNames names;
    private final MovedEdges moves;
    private final List<Extent> removals = new ArrayList<>();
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
        this.text = document.text().text();
        this.layout = new TextLayout(document.text(), DotText::commentEnd);
        this.patch = new TextPatch(text);
        this.moves = new MovedEdges(document, edits, layout);
        this.names = new NodeNames(document.names(), edits.newNodes().toArray());
    }

    static String patch(DotDocument document, EdgeChanges edits, Limits limits) {
        DotPatcher patcher = new DotPatcher(document, edits);
        if (edits.hasMoves()) {
            DotParser.parse(document.text(), limits, patcher.moves);
        }
        DotParser.parse(document.text(), limits, patcher);
        patcher.layout.remove(patcher.patch, patcher.removals);
        return patcher.moves.resolve(patcher.patch.apply());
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
                Statements.removeFromList(patch, list.items(), i -> edits.survives(list.node(i)));
            } else {
                removals.add(statement.extent());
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
        for (int step = 1; step < statement.endpoints().size(); step++) {
            for (int i = 0; i < statement.endpoints().get(step - 1).size(); i++) {
                for (int j = 0; j < statement.endpoints().get(step).size(); j++) {
                    StatedEdge link = link(statement, step, i, j);
                    touched |= link.isChanged() || link.hasNewSiblings();
                    links.add(link);
                }
            }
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
        EdgeStyle style = lastEdge != null
                ? EdgeStyle.of(text, lastEdge, directed)
                : EdgeStyle.plain(
                        directed,
                        model == null || text.charAt(model.extent().start()) != '"',
                        model != null && model.hasSemicolon() ? ";" : "");
        List<String> rest = new ArrayList<>();
        for (Edit.Insert edge : note(edits.takeRest())) {
            rest.add(moves.spell(edge, names, style, graph));
        }
        declareNewNodes();
        for (int node = moved.nextSetBit(0); node >= 0; node = moved.nextSetBit(node + 1)) {
            if (edits.survives(node) && defaultsHaveMarkers) {
                String label = markers.getOrDefault(node, NodeMarkers.NONE).spell();
                rest.add(names.spell(node, style.bareNames()) + " [label=" + label + "]");
            } else if (edits.survives(node) && !mentioned.get(node)) {
                rest.add(names.spell(node, style.bareNames()));
            }
        }
        String indent = model == null ? "  " : layout.indent(model.extent().start());
        for (String statement : rest) {
            addLast(brace, indent, statement + style.semicolon());
        }
    }

    private StatedEdge link(Statement statement, int step, int i, int j) {
        int tail = statement.endpoints().get(step - 1).node(i);
        int head = statement.endpoints().get(step).node(j);
        int known = serials.count();
        int serial = serials.next(tail, head);
        if (!edits.removes(serial)) {
            mentioned.set(tail);
            mentioned.set(head);
        }
        boolean givesLabel = (serial == known || statement.own("label") != null)
                && DotReader.placeOfLabel(statement) == document.labelOffset(serial);
        return new StatedEdge(
                step,
                i,
                j,
                edits.removes(serial),
                givesLabel ? edits.newLabel(serial) : null,
                note(edits.takeBefore(serial)),
                note(edits.takeAfter(serial)));
    }

    private void edit(Statement statement, List<StatedEdge> links, boolean endsChange) {
        StatementEditor editor = new StatementEditor(
                text, layout, patch, names, statement, EdgeStyle.of(text, statement, directed), moves);
        boolean adds = links.stream().anyMatch(StatedEdge::hasNewSiblings);
        Label label = links.isEmpty() ? null : links.get(0).label();
        boolean alike = links.stream().allMatch(link -> !link.removed() && Objects.equals(link.label(), label));
        if (alike && !endsChange && (!adds || siblingsFitAround(statement, links))) {
            if (label != null) {
                editor.relabel(label);
            }
            editor.addSiblings(links);
            if (adds) {
                disturb(statement.scope());
            }
            return;
        }
        if (links.stream().allMatch(StatedEdge::removed)
                && statement.endpoints().stream().noneMatch(editor::saysMore)
                && (!adds || (links.size() == 1 && layout.ownsLines(statement.extent())))) {
            removals.add(statement.extent());
            editor.addSiblings(links);
        } else {
            editor.split(links);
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
            int source = back
                    ? statement.endpoints().get(link.step()).node(link.head())
                    : statement.endpoints().get(link.step() - 1).node(link.tail());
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
        if (model != null && layout.ownsLines(model.extent())) {
            boolean bare = text.charAt(model.extent().start()) != '"';
            String rest = text.substring(model.endpointsEnd(), model.extent().end());
            edits.newNodes().forEach(node -> layout.addAfter(patch, model.extent(), names.spell(node, bare) + rest));
        }
    }

    private void addLast(Extent brace, String indent, String statement) {
        int lines = layout.linesStart(brace);
        if (lines == TextLayout.SHARED) {
            patch.insert(layout.skipBlanksBack(brace.start()), " " + statement);
        } else {
            patch.insert(lines, indent + statement + layout.lineEnd(lines));
        }
    }
}
