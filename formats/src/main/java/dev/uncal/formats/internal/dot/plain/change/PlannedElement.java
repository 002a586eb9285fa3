package dev.uncal.formats.internal.dot.plain.change;

import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import org.jspecify.annotations.Nullable;

/** What an element is to be once the edits are made. */
public final class PlannedElement {
    public final int id;
    public final ElementKind kind;
    /** None for a new element. */
    public final @Nullable DotElement old;

    public @Nullable String name;

    public Map<String, String> attributes = LinkedHashMap.empty();
    /** The attributes as the edits themselves leave them, before any default comes in. */
    Map<String, String> stated = attributes;
    /** It may still hold subgraphs that are deleted. */
    Set<Integer> within = TreeSet.empty();
    /** The graph that a subgraph is stated in, even if that is deleted. */
    int parent = DotElement.ROOT;

    public int tail = DotElement.NONE;
    public int head = DotElement.NONE;
    public boolean deleted;

    PlannedElement(int id, ElementKind kind) {
        this.id = id;
        this.kind = kind;
        this.old = null;
    }

    PlannedElement(DotElement old) {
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
        return kind == ElementKind.GRAPH && id != DotElement.ROOT;
    }

    public boolean isRetargeted() {
        return old != null && (tail != old.tail || head != old.head);
    }

    public boolean changesAttributes() {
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
