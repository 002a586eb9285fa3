package dev.uncal.formats.internal.dot.plain;

import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import org.jspecify.annotations.Nullable;

/** What an element is to be once the edits are made. */
final class Intent {
    final int id;
    final Kind kind;
    /** None for a new element. */
    final @Nullable Element old;

    @Nullable
    String name;

    Map<String, String> attributes = LinkedHashMap.empty();
    /** The attributes as the edits themselves leave them, before any default comes in. */
    Map<String, String> stated = attributes;
    /** It may still hold subgraphs that are deleted. */
    Set<Integer> within = TreeSet.empty();
    /** The graph that a subgraph is stated in, even if that is deleted. */
    int parent = Element.ROOT;

    int tail = Element.NONE;
    int head = Element.NONE;
    boolean deleted;

    Intent(int id, Kind kind) {
        this.id = id;
        this.kind = kind;
        this.old = null;
    }

    Intent(Element old) {
        this.id = old.id;
        this.kind = old.kind;
        this.old = old;
        name = old.name;
        attributes = old.values();
        stated = attributes;
        within = old.within;
        parent = old.parent;
        tail = old.tail;
        head = old.head;
    }

    boolean isSubgraph() {
        return kind == Kind.GRAPH && id != Element.ROOT;
    }

    boolean isRetargeted() {
        return old != null && (tail != old.tail || head != old.head);
    }

    boolean changesAttributes() {
        return old != null && !attributes.equals(old.values());
    }

    @Override
    public String toString() {
        String noun = isSubgraph() ? "subgraph" : kind.noun();
        if (name != null) {
            return "the " + noun + " '" + name + "'";
        }
        return (old == null ? "the new " : "this ") + noun;
    }
}
