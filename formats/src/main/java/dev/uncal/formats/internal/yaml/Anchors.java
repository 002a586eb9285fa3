package dev.uncal.formats.internal.yaml;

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
    private final Draft draft;
    private final YamlGraph content;
    private final Outline outline;
    private final Int2ObjectMap<String> invented = new Int2ObjectOpenHashMap<>();
    private final Lazy<Set<String>> takenNames = Lazy.of(this::namesInUse);
    private IntSet written = new IntOpenHashSet();
    /** What each name stands for at this point of the document: a node, and an item whose text is as it was. */
    private Map<String, Integer> nodes = new HashMap<>();

    private Map<String, Integer> intactItems = new HashMap<>();

    Anchors(Draft draft) {
        this.draft = draft;
        this.content = draft.content();
        this.outline = content.outline();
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
        return invented.getOrDefault(node, item == Outline.NONE ? "" : outline.anchor(item));
    }

    /** The name by which to refer to a node here; empty if it is to be written out. */
    String aliasFor(int node) {
        if (isInScope(node)) {
            return nameOf(node);
        } else if (!written.contains(node)) {
            return aliasForOriginal(node);
        }
        boolean isSmall = draft.shape(node) == Draft.Shape.SCALAR || draft.anyLabel(node) == null;
        return isSmall && nameOf(node).isEmpty() ? "" : invented.computeIfAbsent(node, this::invent);
    }

    /** Notes that a node is written out here. */
    void define(int node) {
        written.add(node);
        String name = nameOf(node);
        if (!name.isEmpty()) {
            nodes.put(name, node);
            intactItems.put(name, draft.editedNodes().contains(node) ? Outline.NONE : content.writtenItemOf(node));
        }
    }

    void defineKey(int key, boolean isIntact) {
        if (!outline.anchor(key).isEmpty()) {
            nodes.remove(outline.anchor(key));
            intactItems.put(outline.anchor(key), isIntact ? key : Outline.NONE);
        }
    }

    /** Whether a {@link Kind#BORROWED} item still reads as it did. */
    boolean canBorrow(int item) {
        int lender = outline.lender(item);
        return intactItems.getOrDefault(outline.anchor(lender), Outline.NONE) == lender;
    }

    private boolean isInScope(int node) {
        return nodes.getOrDefault(nameOf(node), Outline.NONE) == node;
    }

    /** The parts of an override that are as inherited stay aliases, where their originals have anchors. */
    private String aliasForOriginal(int copy) {
        int item = content.itemOf(copy);
        int original = item == Outline.NONE ? copy : content.nodeOf(item);
        return isInScope(original) && Sameness.holds(draft, copy, original) ? nameOf(original) : "";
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
        for (int item = 0; item < outline.size(); item++) {
            names.add(outline.anchor(item));
        }
        return names;
    }
}
