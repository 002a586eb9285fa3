package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The fourth step of a revision: new elements take the defaults in force, and subgraphs follow what they inherit. */
final class Inheritance {
    private final Revision revision;

    Inheritance(Revision revision) {
        this.revision = revision;
    }

    void run() {
        for (Intent graph : revision.living(Kind.GRAPH)) {
            Element old = graph.old;
            if (old != null) {
                old.values().forEach((key, value) -> {
                    if (old.states(key) && !graph.stated.get(key).contains(value)) {
                        passOn(old, key, graph.stated.get(key));
                    }
                });
            }
        }
        for (Intent intent : revision.touched()) {
            if (intent.old == null) {
                intent.attributes = intent.attributes.merge(defaultsOf(intent));
            }
        }
    }

    private void passOn(Element from, String key, Option<String> value) {
        Option<Attribute> origin = from.attributes.get(key);
        Deque<Element> work = new ArrayDeque<>(List.of(from));
        while (!work.isEmpty()) {
            Element parent = work.pop();
            for (Element child : parent.members) {
                if (child.parent == parent.id && child.inherited.get(key).equals(origin) && !child.states(key)) {
                    Intent heir = revision.get(child.id);
                    if (heir.stated.get(key).equals(origin.map(Attribute::value))) {
                        heir.attributes =
                                value.fold(() -> heir.attributes.remove(key), it -> heir.attributes.put(key, it));
                    }
                    work.push(child);
                }
            }
        }
    }

    private Map<String, String> defaultsOf(Intent intent) {
        Spot spot = Spot.of(revision, intent);
        if (intent.kind != Kind.GRAPH) {
            return Element.valuesOf(intent.kind, spot.defaults().of(intent.kind));
        }
        Element around = spot.block().owner;
        return revision.get(around.id).attributes.filterKeys(around.attributes::containsKey);
    }
}
