package dev.uncal.formats.internal.dot.plain;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.Graph;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;

/** A document with the indexes that edits need, which are built once for all the edits that a put tries. */
final class Original {
    final Outline outline;
    final Graph graph;
    final Limits limits;
    private final PropertyGraph properties;
    private final Object2IntMap<Link> edgesOfLinks = new Object2IntOpenHashMap<>();
    /** The last member that each graph lists in each role, under a link without a target. */
    private final Object2IntMap<Link> lastMembers = new Object2IntOpenHashMap<>();

    private final Object2IntMap<Link> firstMembers = new Object2IntOpenHashMap<>();

    Original(Outline outline, PropertyGraph properties, Limits limits) {
        this.outline = outline;
        this.properties = properties;
        this.graph = properties.graph();
        this.limits = limits;
        for (Element element : outline.elements()) {
            for (int edge = graph.firstEdge(element.id); edge < graph.endEdge(element.id); edge++) {
                Role role = Role.of(element.kind, graph.label(edge));
                if (role != null) {
                    edgesOfLinks.put(new Link(element.id, role, graph.target(edge)), edge);
                }
                if (role != null && element.kind == Kind.GRAPH) {
                    firstMembers.putIfAbsent(new Link(element.id, role, Element.NONE), graph.target(edge));
                    lastMembers.put(new Link(element.id, role, Element.NONE), graph.target(edge));
                }
            }
        }
    }

    boolean isElement(int node) {
        return node < outline.elements().size();
    }

    boolean isNew(int node) {
        return node >= graph.nodeCount();
    }

    int ownerOf(int node) {
        return properties.ownerOf(node);
    }

    boolean has(Link link) {
        return edgesOfLinks.containsKey(link);
    }

    int edgeOf(Link link) {
        return edgesOfLinks.getInt(link);
    }

    int firstMember(int graphId, Role role) {
        return firstMembers.getOrDefault(new Link(graphId, role, Element.NONE), Element.NONE);
    }

    int lastMember(int graphId, Role role) {
        return lastMembers.getOrDefault(new Link(graphId, role, Element.NONE), Element.NONE);
    }

    /** The end of the edges that give an element's name and attributes. */
    int endOfFields(Element element) {
        int edge = graph.firstEdge(element.id);
        while (edge < graph.endEdge(element.id) && !isElement(graph.target(edge))) {
            edge++;
        }
        return edge;
    }
}
