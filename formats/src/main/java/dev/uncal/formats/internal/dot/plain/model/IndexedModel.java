package dev.uncal.formats.internal.dot.plain.model;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.Graph;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** A document with the indexes that edits need, which are built once for all the edits that a put tries. */
public final class IndexedModel {
    public final DotModel model;
    public final Graph graph;
    public final Limits limits;
    private final PropertyGraph properties;
    private final Object2IntMap<ElementLink> edgesOfLinks = new Object2IntOpenHashMap<>();
    /** The last member that each graph lists in each role, under a link without a target. */
    private final Object2IntMap<ElementLink> lastMembers = new Object2IntOpenHashMap<>();

    private final Object2IntMap<ElementLink> firstMembers = new Object2IntOpenHashMap<>();

    private final Int2ObjectMap<List<DotElement>> children = new Int2ObjectOpenHashMap<>();
    private final Object2IntMap<Tuple2<Integer, String>> namedChildren = new Object2IntOpenHashMap<>();

    public IndexedModel(DotModel model, PropertyGraph properties, Limits limits) {
        this.model = model;
        this.properties = properties;
        this.graph = properties.graph();
        this.limits = limits;
        for (DotElement element : model.elements()) {
            if (element.parent != DotElement.NONE) {
                children.computeIfAbsent(element.parent, unseen -> new ArrayList<>())
                        .add(element);
                if (element.name != null) {
                    namedChildren.put(Tuple.of(element.parent, element.name), element.id);
                }
            }
            for (int edge = graph.firstEdge(element.id); edge < graph.endEdge(element.id); edge++) {
                LinkRole role = LinkRole.of(element.kind, graph.label(edge));
                if (role != null) {
                    edgesOfLinks.put(new ElementLink(element.id, role, graph.target(edge)), edge);
                }
                if (role != null && element.kind == ElementKind.GRAPH) {
                    firstMembers.putIfAbsent(new ElementLink(element.id, role, DotElement.NONE), graph.target(edge));
                    lastMembers.put(new ElementLink(element.id, role, DotElement.NONE), graph.target(edge));
                }
            }
        }
    }

    public boolean isElement(int node) {
        return node < model.elements().size();
    }

    public int ownerOf(int node) {
        return properties.ownerOf(node);
    }

    public boolean has(ElementLink link) {
        return edgesOfLinks.containsKey(link);
    }

    public int edgeOf(ElementLink link) {
        return edgesOfLinks.getInt(link);
    }

    public int firstMember(int graphId, LinkRole role) {
        return firstMembers.getOrDefault(new ElementLink(graphId, role, DotElement.NONE), DotElement.NONE);
    }

    public int lastMember(int graphId, LinkRole role) {
        return lastMembers.getOrDefault(new ElementLink(graphId, role, DotElement.NONE), DotElement.NONE);
    }

    /** The subgraphs that are stated directly in a graph. */
    public List<DotElement> childrenOf(int graphId) {
        return children.getOrDefault(graphId, List.of());
    }

    /** The one of those with this name, or {@link DotElement#NONE}. */
    public int childNamed(int graphId, String name) {
        return namedChildren.getOrDefault(Tuple.of(graphId, name), DotElement.NONE);
    }

    /** The end of the edges that give an element's name and attributes. */
    public int endOfFields(DotElement element) {
        int edge = graph.firstEdge(element.id);
        while (edge < graph.endEdge(element.id) && !isElement(graph.target(edge))) {
            edge++;
        }
        return edge;
    }
}
