package dev.uncal.casestudies.internal.matching;

import static java.util.Objects.requireNonNull;

import dev.uncal.matching.Element;
import dev.uncal.matching.ModelSpace;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A model of the Train Benchmark (Szárnyas, Izsó, Ráth and Varró, 2018), in a form that any engine can load. */
public record Railway(List<Node> nodes, List<Edge> edges) {
    static final List<String> NODE_TYPES =
            List.of("Region", "Route", "Segment", "Semaphore", "Sensor", "Switch", "SwitchPosition");

    /** The types of edge, with the types at their ends. */
    enum Reference {
        CONNECTS_TO("connectsTo", "TrackElement", "TrackElement"),
        MONITORED_BY("monitoredBy", "TrackElement", "Sensor"),
        ENTRY("entry", "Route", "Semaphore"),
        EXIT("exit", "Route", "Semaphore"),
        FOLLOWS("follows", "Route", "SwitchPosition"),
        REQUIRES("requires", "Route", "Sensor"),
        TARGET("target", "SwitchPosition", "Switch");

        final String label;
        private final String source;
        private final String target;

        Reference(String label, String source, String target) {
            this.label = label;
            this.source = source;
            this.target = target;
        }

        String qualified() {
            return source + "." + label;
        }
    }

    /** No type has more than one attribute; {@code value} is that, or empty. */
    record Node(String id, String type, String value) {}

    /** Its ends are places in the list of nodes. */
    record Edge(int source, Reference type, int target) {}

    public int size() {
        return nodes.size() + edges.size();
    }

    public ModelSpace load() {
        ModelSpace space = new ModelSpace();
        Function<String, Element> type = name -> space.find(name).getOrElse(() -> space.addEntity(space.root(), name));
        Map<String, Element> types = NODE_TYPES.stream().collect(Collectors.toMap(name -> name, type));
        space.addSupertype(type.apply("Segment"), type.apply("TrackElement"));
        space.addSupertype(type.apply("Switch"), type.apply("TrackElement"));
        Map<Reference, Element> references = new EnumMap<>(Reference.class);
        for (Reference reference : Reference.values()) {
            references.put(
                    reference,
                    space.addRelation(reference.label, type.apply(reference.source), type.apply(reference.target)));
        }
        Element container = space.addEntity(space.root(), "railway");
        List<Element> entities = new ArrayList<>();
        for (Node node : nodes) {
            Element entity = space.addEntity(container, node.id, requireNonNull(types.get(node.type)));
            space.setValue(entity, node.value);
            entities.add(entity);
        }
        for (Edge edge : edges) {
            space.addRelation(
                    entities.get(edge.source), requireNonNull(references.get(edge.type)), entities.get(edge.target));
        }
        return space;
    }
}
