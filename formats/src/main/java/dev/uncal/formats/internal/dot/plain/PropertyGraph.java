package dev.uncal.formats.internal.dot.plain;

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
 * An outline as a graph. The elements come first; then each value has two nodes, which its edge joins. An element lists
 * its name and attributes before its links.
 */
final class PropertyGraph {
    private final Graph graph;
    private final int elements;
    private final IntArrayList places = new IntArrayList();
    private final IntArrayList valueOwners = new IntArrayList();

    PropertyGraph(Outline outline, Limits limits) {
        elements = outline.elements().size();
        graph = new Assembly(outline, limits).build();
    }

    Graph graph() {
        return graph;
    }

    /** The offset of the token that an edge comes from. */
    int placeOf(int edge) {
        return places.getInt(edge);
    }

    /** The element that a node is, or that has the value which the node is part of. */
    int ownerOf(int node) {
        return node < elements ? node : valueOwners.getInt((node - elements) / 2);
    }

    private final class Assembly {
        private final Outline outline;
        private final Limits limits;
        private final GraphBuilder builder = new GraphBuilder();
        private final IntArrayList valuePlaces = new IntArrayList();

        Assembly(Outline outline, Limits limits) {
            this.outline = outline;
            this.limits = limits;
        }

        Graph build() {
            builder.setInput(Marker.DEFAULT, builder.addNodes(elements));
            for (Element element : outline.elements()) {
                addFields(element);
                addLinks(element);
                limits.checkEdges(builder.edgeCount());
            }
            // Edges are numbered by their nodes, so those of the values come last.
            places.addAll(valuePlaces);
            return builder.build();
        }

        private void addFields(Element element) {
            if (element.name != null) {
                int place = element.blocks.isEmpty()
                        ? element.place
                        : element.blocks.get(0).name.start();
                addField(element, Kind.NAME, place, Label.text(element.name), place);
            }
            if (element.id == Element.ROOT) {
                addField(element, Kind.DIRECTED, element.place, Label.of(outline.directed()), element.place);
                addField(element, Kind.STRICT, element.place, Label.of(outline.strict()), element.place);
            }
            for (Tuple2<String, Attribute> entry : element.attributes) {
                Attribute attribute = entry._2();
                if (element.kind.isSet(attribute.name(), attribute.value())) {
                    Label key = element.kind.labelOf(attribute.name());
                    addField(element, key, attribute.start(), Label.text(attribute.value()), attribute.valueStart());
                }
            }
        }

        private void addField(Element element, Label key, int keyPlace, Label value, int valuePlace) {
            int node = builder.addNodes(2);
            add(element, key, node, keyPlace);
            builder.addEdge(node, value, node + 1);
            valuePlaces.add(valuePlace);
            valueOwners.add(element.id);
        }

        private void addLinks(Element element) {
            switch (element.kind) {
                case GRAPH -> {
                    for (Role role : List.of(Role.NODE, Role.EDGE, Role.SUBGRAPH)) {
                        addMembers(element, role, member -> member.kind == role.target);
                    }
                }
                case NODE -> {
                    addMembers(element, Role.OUT, edge -> edge.tail == element.id);
                    addMembers(element, Role.IN, edge -> edge.head == element.id);
                }
                case EDGE -> {
                    add(element, Role.TAIL.label, element.tail, element.place);
                    add(element, Role.HEAD.label, element.head, element.place);
                }
            }
        }

        private void addMembers(Element element, Role role, Predicate<Element> hasRole) {
            for (Element member : element.members) {
                if (hasRole.test(member)) {
                    add(element, role.label, member.id, member.place);
                }
            }
        }

        private void add(Element element, Label label, int target, int place) {
            builder.addEdge(element.id, label, target);
            places.add(place);
        }
    }
}
