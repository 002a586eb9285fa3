package dev.uncal.formats.internal.json.patch;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.formats.internal.json.syntax.JsonScalars;
import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Finds why an edited graph would be no JSON. It looks only at the edited nodes and at what lies above them. */
public final class JsonObjections {
    private record Item(Label label, int target) {}

    private final JsonTree tree;
    private final Graph graph;
    private final Delta edits;

    public JsonObjections(JsonTree tree, Delta edits) {
        this.tree = tree;
        this.graph = tree.graph();
        this.edits = edits;
    }

    public Option<Diagnostic> first() {
        for (int node : edits.touched()) {
            Option<String> problem = problemAt(node);
            if (problem.isDefined()) {
                return Option.some(Diagnostic.at(placeOf(node), problem.get()));
            }
        }
        return onCycle()
                .map(node -> Diagnostic.at(placeOf(node), "this would make a value a part of itself")
                        .withHint("JSON holds a cycle only as a $ref: give --follow-refs"));
    }

    private Option<String> problemAt(int node) {
        List<Item> items = changedItems(node);
        if (tree.isLines(node)
                && (!edits.isArray(node, true) || items.stream().anyMatch(item -> item.label() != Label.ELEMENT))) {
            return Option.some("JSON Lines is an array of its lines, and can hold nothing else at the top");
        } else if (items.isEmpty()) {
            return Option.none();
        } else if (staysBelowValue(node)) {
            return Option.some(belowValue(edits.label(tree.edgeInto(node))));
        }
        int unchanged = edits.unchangedAt(node);
        Label model = unchanged > 0
                ? graph.label(graph.firstEdge(node))
                : items.get(0).label();
        JsonKind kind = JsonKind.of(model);
        for (Item item : items) {
            Label label = item.label();
            if (label != Label.ELEMENT && !JsonScalars.canSpell(label)) {
                return Option.some("JSON has no way to write the label " + label);
            } else if (label instanceof Label.Symbol key
                    && !StandardCharsets.UTF_8.newEncoder().canEncode(key.name())) {
                return Option.some("a key cannot hold half of a surrogate pair");
            } else if (JsonKind.of(label) != kind) {
                return Option.some("JSON cannot hold " + describe(label) + " beside " + kind.part());
            } else if (kind == JsonKind.SCALAR && !edits.isEmpty(item.target())) {
                return Option.some(belowValue(label));
            }
        }
        if (kind == JsonKind.SCALAR && unchanged + items.size() > 1) {
            Label second = items.get(items.size() - 1).label();
            return Option.some("JSON cannot hold two values in one place: " + model + " and " + second);
        }
        return kind == JsonKind.OBJECT ? duplicateKey(node, items) : Option.none();
    }

    private List<Item> changedItems(int node) {
        ArrayList<Item> items = new ArrayList<>();
        for (int edge : edits.changedAt(node)) {
            if (!edits.isDeleted(edge)) {
                items.add(new Item(edits.label(edge), graph.target(edge)));
            }
        }
        edits.insertedFrom(node).forEach(insert -> items.add(new Item(insert.label(), insert.target())));
        return items;
    }

    private boolean staysBelowValue(int node) {
        return isHeld(node) && JsonKind.of(edits.label(tree.edgeInto(node))) == JsonKind.SCALAR;
    }

    /** Whether the node keeps the edge that leads to it in the text. */
    private boolean isHeld(int node) {
        return edits.isOld(node) && node != JsonTree.ROOT && !edits.isDeleted(tree.edgeInto(node));
    }

    private Option<String> duplicateKey(int node, List<Item> items) {
        ObjectOpenHashSet<Label> seen = new ObjectOpenHashSet<>();
        for (Item item : items) {
            int old = edits.isOld(node) ? tree.members().find(node, item.label()) : EdgeFinder.NONE;
            boolean taken = old != EdgeFinder.NONE && !edits.changedAt(node).contains(old);
            if (taken || !seen.add(item.label())) {
                return Option.some("this object would have " + describe(item.label()) + " twice");
            }
        }
        return Option.none();
    }

    private static String belowValue(Label value) {
        return "JSON cannot hold anything below the value " + value;
    }

    private static String describe(Label label) {
        return switch (JsonKind.of(label)) {
            case OBJECT -> "the key " + JsonScalars.spell(label);
            case ARRAY -> JsonKind.ARRAY.part();
            case SCALAR -> "the value " + label;
        };
    }

    /** A node on a cycle, by a depth-first search upward. A cycle can only be entered at an old or a shared node. */
    private Option<Integer> onCycle() {
        IntArrayList work = new IntArrayList();
        for (int node : edits.touched()) {
            for (Edit.Insert insert : edits.insertedFrom(node)) {
                if (edits.isOld(insert.target())
                        || edits.insertedInto(insert.target()).size() > 1) {
                    work.add(insert.target());
                }
            }
        }
        IntSet entered = new IntOpenHashSet();
        IntSet left = new IntOpenHashSet();
        while (!work.isEmpty()) {
            int node = work.popInt();
            if (node < 0) {
                left.add(~node);
            } else if (entered.add(node)) {
                work.add(~node);
                edits.insertedInto(node).forEach(insert -> work.add(insert.source()));
                if (isHeld(node)) {
                    work.add(tree.parent(node));
                }
            } else if (!left.contains(node)) {
                return Option.some(node);
            }
        }
        return Option.none();
    }

    /** Where a node stands; for a new one, the old node that it hangs from. */
    private Span placeOf(int node) {
        IntSet seen = new IntOpenHashSet();
        int at = node;
        while (!edits.isOld(at) && seen.add(at) && !edits.insertedInto(at).isEmpty()) {
            at = edits.insertedInto(at).get(0).source();
        }
        return tree.placeOfNode(edits.isOld(at) ? at : JsonTree.ROOT);
    }
}
