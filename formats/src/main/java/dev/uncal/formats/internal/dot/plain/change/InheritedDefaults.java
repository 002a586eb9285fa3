package dev.uncal.formats.internal.dot.plain.change;

import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.syntax.Attribute;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The fourth step of a plan: new elements take the defaults in force, and subgraphs follow what they inherit. */
final class InheritedDefaults {
    private final ChangePlan plan;

    InheritedDefaults(ChangePlan plan) {
        this.plan = plan;
    }

    void run() {
        for (PlannedElement graph : plan.living(ElementKind.GRAPH)) {
            DotElement old = graph.old;
            if (old != null) {
                old.values().forEach((key, value) -> {
                    if (old.states(key) && !graph.stated.get(key).contains(value)) {
                        passOn(old, key, graph.stated.get(key));
                    }
                });
            }
        }
        for (PlannedElement planned : plan.touched()) {
            if (planned.old == null) {
                planned.attributes = planned.attributes.merge(defaultsOf(planned));
            }
        }
    }

    private void passOn(DotElement from, String key, Option<String> value) {
        Option<Attribute> origin = from.attributes.get(key);
        Deque<DotElement> work = new ArrayDeque<>(List.of(from));
        while (!work.isEmpty()) {
            DotElement parent = work.pop();
            for (DotElement child : plan.original.childrenOf(parent.id)) {
                if (child.inherited.get(key).equals(origin) && !child.states(key)) {
                    PlannedElement heir = plan.get(child.id);
                    if (heir.stated.get(key).equals(origin.map(Attribute::value))) {
                        heir.attributes =
                                value.fold(() -> heir.attributes.remove(key), it -> heir.attributes.put(key, it));
                    }
                    work.push(child);
                }
            }
        }
    }

    private Map<String, String> defaultsOf(PlannedElement planned) {
        StatementPosition position = StatementPosition.of(plan, planned);
        if (planned.kind != ElementKind.GRAPH) {
            return DotElement.valuesOf(planned.kind, position.defaults().of(planned.kind));
        }
        DotElement around = position.block().owner;
        return plan.get(around.id).attributes.filterKeys(around.attributes::containsKey);
    }
}
