package dev.uncal.formats.internal.dot.syntax;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The graph or a subgraph, as far as it has been read. A subgraph that is opened again by name is the same scope. */
public final class GraphScope {
    private final @Nullable GraphScope parent;
    private final @Nullable String name;
    private final Map<String, Attribute> nodeDefaults = new HashMap<>();
    private final Map<String, Attribute> edgeDefaults = new HashMap<>();
    private final Map<String, GraphScope> children = new HashMap<>();
    /** Pairs of bounds into the parser's log of mentioned nodes, one for each time the subgraph was opened. */
    private final IntArrayList mentions = new IntArrayList();

    GraphScope(@Nullable GraphScope parent, @Nullable String name) {
        this.parent = parent;
        this.name = name;
    }

    /** The scope around this one; none for the graph itself. */
    public @Nullable GraphScope parent() {
        return parent;
    }

    public @Nullable String name() {
        return name;
    }

    public @Nullable Attribute nodeDefault(String attribute) {
        Attribute own = nodeDefaults.get(attribute);
        return own != null || parent == null ? own : parent.nodeDefault(attribute);
    }

    public @Nullable Attribute edgeDefault(String attribute) {
        Attribute own = edgeDefaults.get(attribute);
        return own != null || parent == null ? own : parent.edgeDefault(attribute);
    }

    void setDefault(Token kind, Attribute attribute) {
        (kind == Token.NODE ? nodeDefaults : edgeDefaults).put(attribute.name(), attribute);
    }

    GraphScope child(@Nullable String childName) {
        return childName == null
                ? new GraphScope(this, null)
                : children.computeIfAbsent(childName, key -> new GraphScope(this, key));
    }

    void addMentions(int from, int to) {
        mentions.add(from);
        mentions.add(to);
    }

    /** Its nodes, in the order they were first mentioned in it. */
    IntList members(IntList log) {
        IntLinkedOpenHashSet members = new IntLinkedOpenHashSet();
        for (int i = 0; i < mentions.size(); i += 2) {
            members.addAll(log.subList(mentions.getInt(i), mentions.getInt(i + 1)));
        }
        return new IntArrayList(members);
    }
}
