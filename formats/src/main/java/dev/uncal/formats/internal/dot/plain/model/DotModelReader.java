package dev.uncal.formats.internal.dot.plain.model;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.DotListener;
import dev.uncal.formats.internal.dot.syntax.DotParser;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.GraphScope;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.format.layout.Extent;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives statements the meaning that Graphviz gives them. */
public final class DotModelReader implements DotListener {
    private final Limits limits;
    private final boolean keepsStatements;
    private final List<DotElement> nodes = new ArrayList<>();

    private final IdentityHashMap<GraphScope, DotElement> graphs = new IdentityHashMap<>();
    private final IdentityHashMap<DotElement, AttributeDefaults> ownDefaults = new IdentityHashMap<>();
    private final Int2ObjectMap<Block> blocksByStart = new Int2ObjectOpenHashMap<>();
    private final Deque<Block> open = new ArrayDeque<>();
    private DotModel model;
    private @Nullable Statement listModel;

    private DotModelReader(SourceText source, Limits limits, boolean keepsStatements) {
        this.limits = limits;
        this.keepsStatements = keepsStatements;
        this.model = empty(source, false, true);
    }

    /** All that a patch needs. */
    public static DotModel read(SourceText source, Limits limits) {
        return new DotModelReader(source, limits, true).run();
    }

    /** The elements, without their statements. */
    public static DotModel readElements(SourceText source, Limits limits) {
        return new DotModelReader(source, limits, false).run();
    }

    private static DotModel empty(SourceText source, boolean strict, boolean directed) {
        return new DotModel(
                source,
                strict,
                directed,
                new ArrayList<>(),
                new ArrayList<>(),
                new Object2IntOpenHashMap<>(),
                new Object2IntOpenHashMap<>());
    }

    private DotModel run() {
        DotParser.parse(model.source(), limits, this);
        return model;
    }

    @Override
    public void begin(boolean strict, boolean directed) {
        model = empty(model.source(), strict, directed);
    }

    @Override
    public void open(GraphScope scope, Extent header, Extent name) {
        Block outer = open.peek();
        DotElement graph = graphs.computeIfAbsent(scope, unseen -> newGraph(scope.name(), header.start(), outer));
        AttributeDefaults around = outer == null ? AttributeDefaults.NONE : outer.defaults;
        Block block = new Block(
                graph,
                outer,
                header,
                name,
                around.overriddenBy(ownDefaults.getOrDefault(graph, AttributeDefaults.NONE)));
        if (outer != null) {
            outer.lastChild = header.start();
        }
        graph.blocks.add(block);
        blocksByStart.put(header.start(), block);
        open.push(block);
    }

    @Override
    public void close(Extent brace) {
        open.pop().brace = brace;
    }

    @Override
    public void newNode(int node, String name, int offset, GraphScope scope) {
        DotElement element =
                add(ElementKind.NODE, name, offset, open.element().defaults.nodes());
        nodes.add(element);
        model.nodesByName().put(name, element.id);
    }

    @Override
    public void setting(Subject subject, Statement statement) {
        ResolvedStatement resolved = resolved(statement, ElementKind.valueOf(subject.name()));
        Block block = resolved.block;
        if (subject == Subject.GRAPH) {
            state(block.owner, resolved);
            return;
        }
        for (Attribute attribute : statement.attributes()) {
            block.defaults = block.defaults.with(resolved.subject, attribute);
            ownDefaults.put(
                    block.owner,
                    ownDefaults
                            .getOrDefault(block.owner, AttributeDefaults.NONE)
                            .with(resolved.subject, attribute));
        }
    }

    @Override
    public void nodeStatement(Statement statement) {
        ResolvedStatement resolved = resolved(statement, ElementKind.NODE);
        ends(resolved, statement.endpoints().get(0)).forEach(end -> state(end.node(), resolved));
    }

    @Override
    public void edgeStatement(Statement statement) {
        ResolvedStatement resolved = resolved(statement, ElementKind.EDGE);
        List<ResolvedStatement.End> tails = List.of();
        for (Endpoint endpoint : statement.endpoints()) {
            List<ResolvedStatement.End> heads = ends(resolved, endpoint);
            limits.checkEdges(model.elements().size() + (long) tails.size() * heads.size());
            for (ResolvedStatement.End tail : tails) {
                heads.forEach(head -> hop(resolved, tail, head));
            }
            tails = heads;
        }
    }

    private DotElement newGraph(@Nullable String name, int place, @Nullable Block outer) {
        DotElement graph =
                add(ElementKind.GRAPH, name, place, outer == null ? LinkedHashMap.empty() : outer.owner.attributes);
        if (outer != null) {
            graph.parent = outer.owner.id;
            if (graph.parent != DotElement.ROOT) {
                outer.owner.members.add(graph);
            }
        }
        return graph;
    }

    private DotElement add(ElementKind kind, @Nullable String name, int place, Map<String, Attribute> inherited) {
        DotElement element = new DotElement(model.elements().size(), kind, name, place, inherited);
        model.elements().add(element);
        if (element.id != DotElement.ROOT) {
            model.root().members.add(element);
        }
        return element;
    }

    private ResolvedStatement resolved(Statement statement, ElementKind subject) {
        if (!statement.attributes().isEmpty() && !ResolvedStatement.isAssignment(statement)) {
            listModel = statement;
        }
        ResolvedStatement resolved = new ResolvedStatement(statement, subject, open.element(), listModel);
        if (keepsStatements) {
            model.statements().add(resolved);
            resolved.block.statements.add(resolved);
        }
        return resolved;
    }

    private void state(DotElement element, ResolvedStatement resolved) {
        element.set(resolved.statement.attributes());
        if (keepsStatements) {
            element.statements.add(resolved);
        }
    }

    private List<ResolvedStatement.End> ends(ResolvedStatement resolved, Endpoint endpoint) {
        List<ResolvedStatement.End> ends = new ArrayList<>(endpoint.size());
        if (endpoint instanceof Endpoint.Subgraph subgraph) {
            Block group = blocksByStart.get(subgraph.start());
            group.user = resolved;
            resolved.groups.add(group);
            subgraph.members().forEach(node -> ends.add(new ResolvedStatement.End(nodes.get(node), null, group)));
        } else {
            for (Endpoint.Node text : endpoint.written()) {
                DotElement node = nodes.get(text.number());
                if (node.first == null && keepsStatements) {
                    node.first = resolved;
                }
                enter(node);
                ends.add(new ResolvedStatement.End(node, text, null));
            }
        }
        resolved.ends.addAll(ends);
        return ends;
    }

    private void hop(ResolvedStatement resolved, ResolvedStatement.End tail, ResolvedStatement.End head) {
        Attribute key = resolved.statement.own(ResolvedStatement.KEY);
        DotModel.Identity identity = model.identity(tail.node().id, head.node().id, key == null ? null : key.value());
        DotElement edge = identity == null
                ? newEdge(resolved, tail.node(), head.node())
                : model.get(model.edgesByIdentity()
                        .computeIfAbsent(identity, unseen -> newEdge(resolved, tail.node(), head.node()).id));
        boolean turned = edge.tail != tail.node().id;
        List<Attribute> ports = new ArrayList<>(0);
        addPort(ports, ResolvedStatement.TAIL_PORT, turned ? head : tail);
        addPort(ports, ResolvedStatement.HEAD_PORT, turned ? tail : head);
        edge.set(ports);
        state(edge, resolved);
        enter(edge);
        resolved.hops.add(new ResolvedStatement.Hop(edge, tail, head, ports));
    }

    private static void addPort(List<Attribute> ports, String attribute, ResolvedStatement.End end) {
        Endpoint.Node text = end.text();
        if (text != null && text.port() != null) {
            int colon = text.nameEnd();
            ports.add(new Attribute(attribute, text.port(), false, colon, colon, colon, text.end()));
        }
    }

    private DotElement newEdge(ResolvedStatement resolved, DotElement tail, DotElement head) {
        DotElement edge =
                add(ElementKind.EDGE, null, resolved.statement.extent().start(), resolved.defaults.edges());
        edge.tail = tail.id;
        edge.head = head.id;
        tail.members.add(edge);
        if (head.id != tail.id) {
            head.members.add(edge);
        }
        return edge;
    }

    /** Makes an element a member of the open subgraphs. */
    private void enter(DotElement element) {
        for (Block block : open) {
            if (block.outer == null || element.within.contains(block.owner.id)) {
                return;
            }
            element.within = element.within.add(block.owner.id);
            block.owner.members.add(element);
        }
    }
}
