package dev.uncal.formats.internal.dot.plain;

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
final class Part {
    /** A value, and the view's edges that lead to it. Several of the view's nodes may show one DOT node. */
    record Field(String value, IntList edges) {}

    final Kind kind;
    /** The first of the view's nodes that shows it. */
    final int node;
    /** By their labels in the view, and including the name. */
    final Object2ObjectMap<Label, Field> fields = new Object2ObjectLinkedOpenHashMap<>();
    /** The graphs that list it, each with the view's edges that do. */
    final Object2ObjectMap<Part, IntList> listings = new Object2ObjectLinkedOpenHashMap<>();
    /** The subgraphs that hold a node or edge: those that list it or one of its edges, and those around them. */
    final ObjectSet<Part> within = new ObjectLinkedOpenHashSet<>();
    /** An edge's ends, by role. */
    final EnumMap<Role, End> ends = new EnumMap<>(Role.class);

    /** The graph around a subgraph. */
    @Nullable
    Part parent;

    /**
     * An end of an edge.
     *
     * @param edge the view's edge that leads to it; {@link Element#NONE} if the node lists the edge instead
     */
    record End(Part node, int edge) {}

    Part(Kind kind, int node) {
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
        return kind == Kind.EDGE ? null : value(Kind.NAME);
    }

    /** The innermost of the subgraphs that hold it. */
    List<Part> homes() {
        ObjectSet<Part> homes = new ObjectLinkedOpenHashSet<>(within);
        within.forEach(subgraph -> homes.remove(subgraph.parent));
        return List.copyOf(homes);
    }

    End end(Role role) {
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
                ? (kind == Kind.EDGE ? "an " : "a ") + kind.noun()
                : "the " + kind.noun() + " '" + name() + "'";
    }
}
