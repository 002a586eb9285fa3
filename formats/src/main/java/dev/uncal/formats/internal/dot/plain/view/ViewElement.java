package dev.uncal.formats.internal.dot.plain.view;

import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.plain.model.LinkRole;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectMap;
import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenHashSet;
import it.unimi.dsi.fastutil.objects.ObjectSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The graph, a subgraph, a node or an edge as a view shows it, with the view's edges that say so. */
final class ViewElement {
    /** A value, and the view's edges that lead to it. Several of the view's nodes may show one DOT node. */
    record Field(String value, IntList edges) {}

    final ElementKind kind;
    /** The first of the view's nodes that shows it. */
    final int node;
    /** By their labels in the view, and including the name. */
    final Object2ObjectMap<Label, Field> fields = new Object2ObjectLinkedOpenHashMap<>();
    /** The graphs that list it, each with the view's edges that do. */
    final Object2ObjectMap<ViewElement, IntList> listings = new Object2ObjectLinkedOpenHashMap<>();
    /** The subgraphs that hold a node or edge: those that list it or one of its edges, and those around them. */
    final ObjectSet<ViewElement> within = new ObjectLinkedOpenHashSet<>();
    /** An edge's ends, by role. */
    final EnumMap<LinkRole, End> ends = new EnumMap<>(LinkRole.class);

    /** The graph around a subgraph. */
    @Nullable
    ViewElement parent;

    /**
     * An end of an edge.
     *
     * @param edge the view's edge that leads to it; {@link DotElement#NONE} if the node lists the edge instead
     */
    record End(ViewElement node, int edge) {}

    ViewElement(ElementKind kind, int node) {
        this.kind = kind;
        this.node = node;
    }

    @Nullable
    String value(Label key) {
        Field field = fields.get(key);
        return field == null ? null : field.value();
    }

    @Nullable
    String name() {
        return kind == ElementKind.EDGE ? null : value(ElementKind.NAME);
    }

    /** The innermost of the subgraphs that hold it. */
    List<ViewElement> containers() {
        ObjectSet<ViewElement> containers = new ObjectLinkedOpenHashSet<>(within);
        within.forEach(subgraph -> containers.remove(subgraph.parent));
        return List.copyOf(containers);
    }

    End end(LinkRole role) {
        return Objects.requireNonNull(ends.get(role));
    }

    Map<String, String> attributes() {
        Map<String, String> attributes = LinkedHashMap.empty();
        for (Object2ObjectMap.Entry<Label, Field> field : fields.object2ObjectEntrySet()) {
            String key = kind.attributeOf(field.getKey());
            attributes = key == null
                    ? attributes
                    : attributes.put(key, field.getValue().value());
        }
        return attributes;
    }

    @Override
    public String toString() {
        return name() == null
                ? (kind == ElementKind.EDGE ? "an " : "a ") + kind.noun()
                : "the " + kind.noun() + " '" + name() + "'";
    }
}
