package dev.uncal.formats.internal.yaml.graph;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A document's graph with edits laid over it. Making one takes time in proportion to the edits alone. */
public final class YamlDraft {
    /** What a node is written as. */
    public enum Shape {
        SCALAR,
        MAP,
        SEQUENCE;

        public static Shape of(Label label) {
            if (label instanceof Label.Symbol) {
                return MAP;
            }
            return label.equals(Label.ELEMENT) ? SEQUENCE : SCALAR;
        }

        public static Shape of(ItemKind kind) {
            if (kind.isMap()) {
                return MAP;
            }
            return kind.isSequence() ? SEQUENCE : SCALAR;
        }
    }

    /** An edge as it is after the edits, with its number before them, or {@link YamlTree#NONE}. */
    public record Link(Label label, int target, int edge) {}

    /** The edits at one node. */
    public static final class Changes {
        private final IntSet deleted = new IntLinkedOpenHashSet();
        private final Int2ObjectMap<Label> renamed = new Int2ObjectLinkedOpenHashMap<>();
        private final Int2ObjectMap<List<Link>> insertedAfter = new Int2ObjectLinkedOpenHashMap<>();
        private @Nullable Boolean isArray;

        public IntSet deleted() {
            return deleted;
        }

        boolean touches(int edge) {
            return deleted.contains(edge) || renamed.containsKey(edge);
        }

        /** The new edges after an old one, or at {@link Edit.Insert#FIRST} or {@link Edit.Insert#LAST}. */
        public List<Link> insertedAfter(int place) {
            return insertedAfter.getOrDefault(place, List.of());
        }
    }

    private static final Changes UNCHANGED = new Changes();

    private final YamlGraph content;
    private final Graph graph;
    private final Int2ObjectMap<Changes> changes = new Int2ObjectLinkedOpenHashMap<>();

    public YamlDraft(YamlGraph content, Iterable<Edit> edits) {
        this.content = content;
        this.graph = content.graph();
        edits.forEach(this::apply);
    }

    public YamlGraph content() {
        return content;
    }

    /** Adds an edit, and gives the node that it changes. */
    int apply(Edit edit) {
        int node = nodeOf(edit);
        Changes at = changes.computeIfAbsent(node, key -> new Changes());
        if (edit instanceof Edit.Rename rename && !at.deleted.contains(rename.edge())) {
            at.renamed.put(rename.edge(), rename.label());
        } else if (edit instanceof Edit.Delete delete) {
            at.deleted.add(delete.edge());
            at.renamed.remove(delete.edge());
        } else if (edit instanceof Edit.Reshape reshape) {
            at.isArray = reshape.isArray();
        } else if (edit instanceof Edit.Insert insert) {
            at.insertedAfter
                    .computeIfAbsent(insert.after(), key -> new ArrayList<>())
                    .add(new Link(insert.label(), insert.target(), YamlTree.NONE));
        }
        return node;
    }

    public IntSet editedNodes() {
        return changes.keySet();
    }

    public Changes changesAt(int node) {
        return changes.getOrDefault(node, UNCHANGED);
    }

    public int firstEdge(int node) {
        return node < graph.nodeCount() ? graph.firstEdge(node) : 0;
    }

    public int endEdge(int node) {
        return node < graph.nodeCount() ? graph.endEdge(node) : 0;
    }

    /** An old edge of a node, with its label after the edits. */
    public Link link(int node, int edge) {
        return new Link(changesAt(node).renamed.getOrDefault(edge, graph.label(edge)), graph.target(edge), edge);
    }

    public List<Link> links(int node) {
        Changes at = changesAt(node);
        List<Link> links = new ArrayList<>(at.insertedAfter(Edit.Insert.FIRST));
        for (int edge = firstEdge(node); edge < endEdge(node); edge++) {
            if (!at.deleted.contains(edge)) {
                links.add(link(node, edge));
            }
            links.addAll(at.insertedAfter(edge));
        }
        links.addAll(at.insertedAfter(Edit.Insert.LAST));
        return links;
    }

    /** The renamed and the new edges of a node. */
    public List<Link> newLinks(int node) {
        Changes at = changesAt(node);
        List<Link> links = new ArrayList<>();
        at.renamed.keySet().forEach(edge -> links.add(link(node, edge)));
        at.insertedAfter.values().forEach(links::addAll);
        return links;
    }

    /** An old edge that the edits leave alone, or {@link YamlTree#NONE}. */
    int untouchedEdge(int node) {
        Changes at = changesAt(node);
        for (int edge = firstEdge(node); edge < endEdge(node); edge++) {
            if (!at.touches(edge)) {
                return edge;
            }
        }
        return YamlTree.NONE;
    }

    /** The label of one of a node's edges; of a scalar, its value. An empty node has none. */
    public @Nullable Label anyLabel(int node) {
        int edge = untouchedEdge(node);
        if (edge != YamlTree.NONE) {
            return graph.label(edge);
        }
        List<Link> links = newLinks(node);
        return links.isEmpty() ? null : links.get(0).label();
    }

    public Label valueOf(int scalar) {
        return Objects.requireNonNull(anyLabel(scalar));
    }

    public Shape shape(int node) {
        Label label = anyLabel(node);
        if (label != null) {
            return Shape.of(label);
        }
        return Objects.requireNonNullElse(changesAt(node).isArray, content.isArray(node)) ? Shape.SEQUENCE : Shape.MAP;
    }

    private int nodeOf(Edit edit) {
        if (edit instanceof Edit.Insert insert) {
            return insert.source();
        } else if (edit instanceof Edit.Reshape reshape) {
            return reshape.node();
        }
        return graph.source(edit instanceof Edit.Rename rename ? rename.edge() : ((Edit.Delete) edit).edge());
    }
}
