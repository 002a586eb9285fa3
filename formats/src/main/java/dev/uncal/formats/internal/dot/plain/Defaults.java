package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;

/** What {@code node [...]} and {@code edge [...]} have set. */
record Defaults(Map<String, Attribute> nodes, Map<String, Attribute> edges) {
    static final Defaults NONE = new Defaults(LinkedHashMap.empty(), LinkedHashMap.empty());

    Map<String, Attribute> of(Kind kind) {
        return kind == Kind.NODE ? nodes : edges;
    }

    Defaults with(Kind kind, Attribute attribute) {
        if (kind == Kind.NODE) {
            return new Defaults(nodes.put(attribute.name(), attribute), edges);
        }
        // A key names one edge, so Graphviz takes no default for it.
        return attribute.name().equals(Clause.KEY) ? this : new Defaults(nodes, edges.put(attribute.name(), attribute));
    }

    Defaults overriddenBy(Defaults inner) {
        return new Defaults(nodes.merge(inner.nodes, (old, own) -> own), edges.merge(inner.edges, (old, own) -> own));
    }
}
