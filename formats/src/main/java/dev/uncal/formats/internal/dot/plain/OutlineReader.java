package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.DotListener;
import dev.uncal.formats.internal.dot.syntax.DotParser;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.Scope;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.internal.patch.Extent;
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
final class OutlineReader implements DotListener {
    private final Limits limits;
    private final boolean keepsClauses;
    private final List<Element> nodes = new ArrayList<>();

    private final IdentityHashMap<Scope, Element> graphs = new IdentityHashMap<>();
    private final IdentityHashMap<Element, Defaults> ownDefaults = new IdentityHashMap<>();
    private final Int2ObjectMap<Block> blocksByStart = new Int2ObjectOpenHashMap<>();
    private final Deque<Block> open = new ArrayDeque<>();
    private Outline outline;
    private @Nullable Statement listModel;

    private OutlineReader(SourceText source, Limits limits, boolean keepsClauses) {
        this.limits = limits;
        this.keepsClauses = keepsClauses;
        this.outline = empty(source, false, true);
    }

    /** All that a patch needs. */
    static Outline read(SourceText source, Limits limits) {
        return new OutlineReader(source, limits, true).run();
    }

    /** The elements, without their statements. */
    static Outline readElements(SourceText source, Limits limits) {
        return new OutlineReader(source, limits, false).run();
    }

    private static Outline empty(SourceText source, boolean strict, boolean directed) {
        return new Outline(
                source,
                strict,
                directed,
                new ArrayList<>(),
                new ArrayList<>(),
                new Object2IntOpenHashMap<>(),
                new Object2IntOpenHashMap<>());
    }

    private Outline run() {
        DotParser.parse(outline.source(), limits, this);
        return outline;
    }

    @Override
    public void begin(boolean strict, boolean directed) {
        outline = empty(outline.source(), strict, directed);
    }

    @Override
    public void open(Scope scope, Extent header, Extent name) {
        Block outer = open.peek();
        Element graph = graphs.computeIfAbsent(scope, unseen -> newGraph(scope.name(), header.start(), outer));
        Defaults around = outer == null ? Defaults.NONE : outer.defaults;
        Block block = new Block(
                graph, outer, header, name, around.overriddenBy(ownDefaults.getOrDefault(graph, Defaults.NONE)));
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
    public void newNode(int node, String name, int offset, Scope scope) {
        Element element = add(Kind.NODE, name, offset, open.element().defaults.nodes());
        nodes.add(element);
        outline.nodesByName().put(name, element.id);
    }

    @Override
    public void setting(Subject subject, Statement statement) {
        Clause clause = clause(statement, Kind.valueOf(subject.name()));
        Block block = clause.block;
        if (subject == Subject.GRAPH) {
            state(block.owner, clause);
            return;
        }
        for (Attribute attribute : statement.attributes()) {
            block.defaults = block.defaults.with(clause.subject, attribute);
            ownDefaults.put(
                    block.owner,
                    ownDefaults.getOrDefault(block.owner, Defaults.NONE).with(clause.subject, attribute));
        }
    }

    @Override
    public void nodeStatement(Statement statement) {
        Clause clause = clause(statement, Kind.NODE);
        ends(clause, statement.endpoints().get(0)).forEach(end -> state(end.node(), clause));
    }

    @Override
    public void edgeStatement(Statement statement) {
        Clause clause = clause(statement, Kind.EDGE);
        List<Clause.End> tails = List.of();
        for (Endpoint endpoint : statement.endpoints()) {
            List<Clause.End> heads = ends(clause, endpoint);
            limits.checkEdges(outline.elements().size() + (long) tails.size() * heads.size());
            for (Clause.End tail : tails) {
                heads.forEach(head -> hop(clause, tail, head));
            }
            tails = heads;
        }
    }

    private Element newGraph(@Nullable String name, int place, @Nullable Block outer) {
        Element graph = add(Kind.GRAPH, name, place, outer == null ? LinkedHashMap.empty() : outer.owner.attributes);
        if (outer != null) {
            graph.parent = outer.owner.id;
            if (graph.parent != Element.ROOT) {
                outer.owner.members.add(graph);
            }
        }
        return graph;
    }

    private Element add(Kind kind, @Nullable String name, int place, Map<String, Attribute> inherited) {
        Element element = new Element(outline.elements().size(), kind, name, place, inherited);
        outline.elements().add(element);
        if (element.id != Element.ROOT) {
            outline.root().members.add(element);
        }
        return element;
    }

    private Clause clause(Statement statement, Kind subject) {
        if (!statement.attributes().isEmpty() && !Clause.isAssignment(statement)) {
            listModel = statement;
        }
        Clause clause = new Clause(statement, subject, open.element(), listModel);
        if (keepsClauses) {
            outline.clauses().add(clause);
            clause.block.clauses.add(clause);
        }
        return clause;
    }

    private void state(Element element, Clause clause) {
        element.set(clause.statement.attributes());
        if (keepsClauses) {
            element.clauses.add(clause);
        }
    }

    private List<Clause.End> ends(Clause clause, Endpoint endpoint) {
        List<Clause.End> ends = new ArrayList<>(endpoint.size());
        if (endpoint instanceof Endpoint.Subgraph subgraph) {
            Block group = blocksByStart.get(subgraph.start());
            group.user = clause;
            clause.groups.add(group);
            subgraph.members().forEach(node -> ends.add(new Clause.End(nodes.get(node), null, group)));
        } else {
            for (Endpoint.Node text :
                    endpoint instanceof Endpoint.Nodes list ? list.items() : List.of((Endpoint.Node) endpoint)) {
                Element node = nodes.get(text.number());
                if (node.first == null && keepsClauses) {
                    node.first = clause;
                }
                enter(node);
                ends.add(new Clause.End(node, text, null));
            }
        }
        clause.ends.addAll(ends);
        return ends;
    }

    private void hop(Clause clause, Clause.End tail, Clause.End head) {
        Attribute key = clause.statement.own(Clause.KEY);
        Outline.Identity identity = outline.identity(tail.node().id, head.node().id, key == null ? null : key.value());
        Element edge = identity == null
                ? newEdge(clause, tail.node(), head.node())
                : outline.get(outline.edgesByIdentity()
                        .computeIfAbsent(identity, unseen -> newEdge(clause, tail.node(), head.node()).id));
        boolean turned = edge.tail != tail.node().id;
        List<Attribute> ports = new ArrayList<>(0);
        addPort(ports, Clause.TAIL_PORT, turned ? head : tail);
        addPort(ports, Clause.HEAD_PORT, turned ? tail : head);
        edge.set(ports);
        state(edge, clause);
        enter(edge);
        clause.hops.add(new Clause.Hop(edge, tail, head, ports));
    }

    private static void addPort(List<Attribute> ports, String attribute, Clause.End end) {
        Endpoint.Node text = end.text();
        if (text != null && text.port() != null) {
            int colon = text.nameEnd();
            ports.add(new Attribute(attribute, text.port(), false, colon, colon, colon, text.end()));
        }
    }

    private Element newEdge(Clause clause, Element tail, Element head) {
        Element edge = add(Kind.EDGE, null, clause.statement.extent().start(), clause.defaults.edges());
        edge.tail = tail.id;
        edge.head = head.id;
        tail.members.add(edge);
        if (head.id != tail.id) {
            head.members.add(edge);
        }
        return edge;
    }

    /** Makes an element a member of the open subgraphs. */
    private void enter(Element element) {
        for (Block block : open) {
            if (block.outer == null || element.within.contains(block.owner.id)) {
                return;
            }
            element.within = element.within.add(block.owner.id);
            block.owner.members.add(element);
        }
    }
}
