package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.TreeComparison;
import dev.uncal.formats.internal.yaml.graph.YamlGraph;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import io.vavr.Lazy;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Decides, in the order of the new text, where a shared node is written out and where it is an alias. The first place that
 * is left gets the anchor. A node may turn out to need an anchor that it was not given; the text is then written again.
 */
final class Anchors {
    private final EditedTree<YamlGraph> edits;
    private final YamlGraph content;
    private final YamlTree tree;
    private final Int2ObjectMap<String> invented = new Int2ObjectOpenHashMap<>();
    private final Lazy<Set<String>> takenNames = Lazy.of(this::namesInUse);
    private IntSet written = new IntOpenHashSet();
    /** What each name stands for at this point of the document: a node, and an item whose text is as it was. */
    private Map<String, Integer> nodes = new HashMap<>();

    private Map<String, Integer> intactItems = new HashMap<>();

    Anchors(EditedTree<YamlGraph> edits) {
        this.edits = edits;
        this.content = edits.original();
        this.tree = content.tree();
    }

    int inventedCount() {
        return invented.size();
    }

    void startDocument() {
        written = new IntOpenHashSet();
        nodes = new HashMap<>();
        intactItems = new HashMap<>();
    }

    /** The anchor that a node has where it is written out; empty for none. */
    String nameOf(int node) {
        int item = content.writtenItemOf(node);
        return invented.getOrDefault(node, item == YamlTree.NONE ? "" : tree.anchor(item));
    }

    /** The name by which to refer to a node here; empty if it is to be written out. */
    String aliasFor(int node) {
        if (isInScope(node)) {
            return nameOf(node);
        } else if (!written.contains(node)) {
            return aliasForOriginal(node);
        }
        boolean isSmall = edits.shape(node) == NodeShape.SCALAR || edits.delta().isEmpty(node);
        return isSmall && nameOf(node).isEmpty() ? "" : invented.computeIfAbsent(node, this::invent);
    }

    /** Notes that a node is written out here. */
    void define(int node) {
        written.add(node);
        String name = nameOf(node);
        if (!name.isEmpty()) {
            nodes.put(name, node);
            intactItems.put(name, edits.isEdited(node) ? YamlTree.NONE : content.writtenItemOf(node));
        }
    }

    void defineKey(int key, boolean isIntact) {
        if (!tree.anchor(key).isEmpty()) {
            nodes.remove(tree.anchor(key));
            intactItems.put(tree.anchor(key), isIntact ? key : YamlTree.NONE);
        }
    }

    /** Whether a {@link ItemKind#BORROWED} item still reads as it did. */
    boolean canBorrow(int item) {
        int lender = tree.lender(item);
        return intactItems.getOrDefault(tree.anchor(lender), YamlTree.NONE) == lender;
    }

    private boolean isInScope(int node) {
        return nodes.getOrDefault(nameOf(node), YamlTree.NONE) == node;
    }

    /** The parts of an override that are as inherited stay aliases, where their originals have anchors. */
    private String aliasForOriginal(int copy) {
        int item = content.itemOf(copy);
        int original = item == YamlTree.NONE ? copy : content.nodeOf(item);
        return isInScope(original) && TreeComparison.canStandFor(edits, original, copy) ? nameOf(original) : "";
    }

    private String invent(int node) {
        String stem = nameOf(node).isEmpty() ? "shared" : nameOf(node) + "_";
        int number = invented.size() + 1;
        while (!takenNames.get().add(stem + number)) {
            number++;
        }
        return stem + number;
    }

    private Set<String> namesInUse() {
        Set<String> names = new HashSet<>();
        for (int item = 0; item < tree.size(); item++) {
            names.add(tree.anchor(item));
        }
        return names;
    }
}
