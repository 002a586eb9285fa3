package dev.uncal.formats.internal.dot.plain.model;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The graph, a subgraph, a node or an edge, as the text states it. Its id is its node in the property graph. */
public final class DotElement {
    public static final int ROOT = 0;
    public static final int NONE = -1;

    public final int id;
    public final ElementKind kind;
    public final @Nullable String name;
    /** Where it is first mentioned. */
    public final int place;

    /** A graph's nodes, edges and subgraphs, or a node's edges. The root has all subgraphs, the others their children. */
    public final List<DotElement> members = new ArrayList<>(0);
    /** The statements that may set its attributes. */
    public final List<ResolvedStatement> statements = new ArrayList<>(0);
    /** Each time that a graph is opened. */
    public final List<Block> blocks = new ArrayList<>(0);

    /** The defaults in force where it first appears. */
    public final Map<String, Attribute> inherited;
    /** The last word on each attribute, which may be to unset it. */
    public Map<String, Attribute> attributes;
    /** The subgraphs that hold a node or edge, at any depth. */
    public Set<Integer> within = TreeSet.empty();

    public int parent = NONE;
    public int tail = NONE;
    public int head = NONE;
    /** The statement that first mentions a node. */
    public @Nullable ResolvedStatement first;

    DotElement(int id, ElementKind kind, @Nullable String name, int place, Map<String, Attribute> inherited) {
        this.id = id;
        this.kind = kind;
        this.name = name;
        this.place = place;
        this.inherited = inherited;
        this.attributes = inherited;
    }

    public Map<String, String> values() {
        return valuesOf(kind, attributes);
    }

    public static Map<String, String> valuesOf(ElementKind kind, Map<String, Attribute> attributes) {
        return attributes.mapValues(Attribute::value).filter(kind::isSet);
    }

    /** Whether the last word on an attribute is the element's own, and no default. */
    public boolean states(String attribute) {
        return !attributes.get(attribute).equals(inherited.get(attribute));
    }

    void set(List<Attribute> stated) {
        stated.forEach(attribute -> attributes = attributes.put(attribute.name(), attribute));
    }

    public Block lastBlock() {
        return blocks.get(blocks.size() - 1);
    }
}
