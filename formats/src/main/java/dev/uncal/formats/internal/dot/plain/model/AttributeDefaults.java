package dev.uncal.formats.internal.dot.plain.model;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;

/** What {@code node [...]} and {@code edge [...]} have set. */
public record AttributeDefaults(Map<String, Attribute> nodes, Map<String, Attribute> edges) {
    static final AttributeDefaults NONE = new AttributeDefaults(LinkedHashMap.empty(), LinkedHashMap.empty());

    public Map<String, Attribute> of(ElementKind kind) {
        return kind == ElementKind.NODE ? nodes : edges;
    }

    AttributeDefaults with(ElementKind kind, Attribute attribute) {
        if (kind == ElementKind.NODE) {
            return new AttributeDefaults(nodes.put(attribute.name(), attribute), edges);
        }
        // A key names one edge, so Graphviz takes no default for it.
        return attribute.name().equals(ResolvedStatement.KEY)
                ? this
                : new AttributeDefaults(nodes, edges.put(attribute.name(), attribute));
    }

    AttributeDefaults overriddenBy(AttributeDefaults inner) {
        return new AttributeDefaults(
                nodes.merge(inner.nodes, (old, own) -> own), edges.merge(inner.edges, (old, own) -> own));
    }
}
