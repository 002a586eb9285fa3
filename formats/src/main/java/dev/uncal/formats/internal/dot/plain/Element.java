package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The graph, a subgraph, a node or an edge, as the text states it. Its id is its node in the property graph. */
final class Element {
    static final int ROOT = 0;
    static final int NONE = -1;

    final int id;
    final Kind kind;
    final @Nullable String name;
    /** Where it is first mentioned. */
    final int place;

    /** A graph's nodes, edges and subgraphs, or a node's edges. The root has all subgraphs, the others their children. */
    final List<Element> members = new ArrayList<>(0);
    /** The statements that may set its attributes. */
    final List<Clause> clauses = new ArrayList<>(0);
    /** Each time that a graph is opened. */
    final List<Block> blocks = new ArrayList<>(0);

    /** The defaults in force where it first appears. */
    final Map<String, Attribute> inherited;
    /** The last word on each attribute, which may be to unset it. */
    Map<String, Attribute> attributes;
    /** The subgraphs that hold a node or edge, at any depth. */
    Set<Integer> within = TreeSet.empty();

    int parent = NONE;
    int tail = NONE;
    int head = NONE;
    /** The statement that first mentions a node. */
    @Nullable
    Clause first;

    Element(int id, Kind kind, @Nullable String name, int place, Map<String, Attribute> inherited) {
        this.id = id;
        this.kind = kind;
        this.name = name;
        this.place = place;
        this.inherited = inherited;
        this.attributes = inherited;
    }

    Map<String, String> values() {
        return valuesOf(kind, attributes);
    }

    static Map<String, String> valuesOf(Kind kind, Map<String, Attribute> attributes) {
        return attributes.mapValues(Attribute::value).filter(kind::isSet);
    }

    /** Whether the last word on an attribute is the element's own, and no default. */
    boolean states(String attribute) {
        return !attributes.get(attribute).equals(inherited.get(attribute));
    }

    void set(List<Attribute> stated) {
        stated.forEach(attribute -> attributes = attributes.put(attribute.name(), attribute));
    }

    Block lastBlock() {
        return blocks.get(blocks.size() - 1);
    }
}
