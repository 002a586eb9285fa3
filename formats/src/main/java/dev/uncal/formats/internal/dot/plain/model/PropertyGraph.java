package dev.uncal.formats.internal.dot.plain.model;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.Tuple2;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A model as a graph. The elements come first; then each value has two nodes, which its edge joins. An element lists
 * its name and attributes before its links.
 */
public final class PropertyGraph {
    private final Graph graph;
    private final int elements;
    private final IntArrayList places = new IntArrayList();
    private final IntArrayList valueOwners = new IntArrayList();

    public PropertyGraph(DotModel model, Limits limits) {
        elements = model.elements().size();
        graph = new Assembly(model, limits).build();
    }

    public Graph graph() {
        return graph;
    }

    /** The offset of the token that an edge comes from. */
    public int placeOf(int edge) {
        return places.getInt(edge);
    }

    /** The element that a node is, or that has the value which the node is part of. */
    int ownerOf(int node) {
        return node < elements ? node : valueOwners.getInt((node - elements) / 2);
    }

    private final class Assembly {
        private final DotModel model;
        private final Limits limits;
        private final GraphBuilder builder = new GraphBuilder();
        private final IntArrayList valuePlaces = new IntArrayList();

        Assembly(DotModel model, Limits limits) {
            this.model = model;
            this.limits = limits;
        }

        Graph build() {
            builder.setInput(Marker.DEFAULT, builder.addNodes(elements));
            for (DotElement element : model.elements()) {
                addFields(element);
                addLinks(element);
                limits.checkEdges(builder.edgeCount());
            }
            // Edges are numbered by their nodes, so those of the values come last.
            places.addAll(valuePlaces);
            return builder.build();
        }

        private void addFields(DotElement element) {
            if (element.name != null) {
                int place = element.blocks.isEmpty()
                        ? element.place
                        : element.blocks.get(0).name.start();
                addField(element, ElementKind.NAME, place, Label.text(element.name), place);
            }
            if (element.id == DotElement.ROOT) {
                addField(element, ElementKind.DIRECTED, element.place, Label.of(model.directed()), element.place);
                addField(element, ElementKind.STRICT, element.place, Label.of(model.strict()), element.place);
            }
            for (Tuple2<String, Attribute> entry : element.attributes) {
                Attribute attribute = entry._2();
                if (element.kind.isSet(attribute.name(), attribute.value())) {
                    Label key = element.kind.labelOf(attribute.name());
                    addField(element, key, attribute.start(), Label.text(attribute.value()), attribute.valueStart());
                }
            }
        }

        private void addField(DotElement element, Label key, int keyPlace, Label value, int valuePlace) {
            int node = builder.addNodes(2);
            add(element, key, node, keyPlace);
            builder.addEdge(node, value, node + 1);
            valuePlaces.add(valuePlace);
            valueOwners.add(element.id);
        }

        private void addLinks(DotElement element) {
            switch (element.kind) {
                case GRAPH -> {
                    for (LinkRole role : List.of(LinkRole.NODE, LinkRole.EDGE, LinkRole.SUBGRAPH)) {
                        addMembers(element, role, member -> member.kind == role.target);
                    }
                }
                case NODE -> {
                    addMembers(element, LinkRole.OUT, edge -> edge.tail == element.id);
                    addMembers(element, LinkRole.IN, edge -> edge.head == element.id);
                }
                case EDGE -> {
                    add(element, LinkRole.TAIL.label, element.tail, element.place);
                    add(element, LinkRole.HEAD.label, element.head, element.place);
                }
            }
        }

        private void addMembers(DotElement element, LinkRole role, Predicate<DotElement> hasRole) {
            for (DotElement member : element.members) {
                if (hasRole.test(member)) {
                    add(element, role.label, member.id, member.place);
                }
            }
        }

        private void add(DotElement element, Label label, int target, int place) {
            builder.addEdge(element.id, label, target);
            places.add(place);
        }
    }
}
