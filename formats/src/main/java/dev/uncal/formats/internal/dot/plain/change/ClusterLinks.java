package dev.uncal.formats.internal.dot.plain.change;

import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.List;

/** Has {@code lhead} and {@code ltail} follow a cluster's new name, unless the edits give them a value themselves. */
final class ClusterLinks {
    private static final List<String> ATTRIBUTES = List.of("lhead", "ltail");

    private final ChangePlan plan;
    private final HashMap<String, String> newNames = new HashMap<>();

    ClusterLinks(ChangePlan plan) {
        this.plan = plan;
    }

    void run() {
        for (PlannedElement graph : plan.living(ElementKind.GRAPH)) {
            String old = graph.old == null ? null : graph.old.name;
            if (graph.isSubgraph() && old != null && graph.name != null && !old.equals(graph.name)) {
                newNames.put(old, graph.name);
            }
        }
        if (!newNames.isEmpty()) {
            plan.original.model.elements().stream()
                    .filter(element -> element.kind == ElementKind.EDGE)
                    .forEach(this::follow);
        }
    }

    private void follow(DotElement edge) {
        Map<String, String> old = edge.values();
        for (String attribute : ATTRIBUTES) {
            Option<String> cluster = old.get(attribute).filter(newNames::containsKey);
            if (cluster.isDefined()
                    && plan.get(edge.id).attributes.get(attribute).equals(cluster)) {
                PlannedElement planned = plan.get(edge.id);
                planned.attributes = planned.attributes.put(attribute, newNames.getOrDefault(cluster.get(), ""));
            }
        }
    }
}
