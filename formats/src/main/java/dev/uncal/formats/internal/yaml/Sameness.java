package dev.uncal.formats.internal.yaml;

import dev.uncal.lang.graph.Label;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Compares values as YAML does: members by key, elements in order, and {@code []} apart from {@code {}}. Sharing does not
 * count, since an override turns an inherited member into a written one, and an alias cannot leave its document.
 */
final class Sameness {
    private final Draft left;
    private final Draft right;
    private final LongSet seen = new LongOpenHashSet();
    private final IntArrayList work = new IntArrayList();
    private final IntSet differing = new IntOpenHashSet();

    private Sameness(Draft left, Draft right) {
        this.left = left;
        this.right = right;
    }

    static boolean holds(Draft draft, int node, int other) {
        return node == other || differences(draft, node, draft, other).isEmpty();
    }

    /** The nodes of the left value at which the right one is different. */
    static IntSet differences(Draft left, int leftNode, Draft right, int rightNode) {
        Sameness sameness = new Sameness(left, right);
        sameness.pair(leftNode, rightNode);
        while (!sameness.work.isEmpty()) {
            int partner = sameness.work.popInt();
            sameness.compareLinks(sameness.work.popInt(), partner);
        }
        return sameness.differing;
    }

    private void pair(int node, int partner) {
        Draft.Shape shape = left.shape(node);
        if (shape != right.shape(partner)) {
            differing.add(node);
        } else if (shape == Draft.Shape.SCALAR) {
            if (!left.valueOf(node).equals(right.valueOf(partner))) {
                differing.add(node);
            }
        } else if (seen.add((long) node << Integer.SIZE | partner)) {
            work.add(node);
            work.add(partner);
        }
    }

    private void compareLinks(int node, int partner) {
        List<Draft.Link> links = left.links(node);
        List<Draft.Link> others = right.links(partner);
        if (links.size() != others.size()) {
            differing.add(node);
            return;
        }
        Map<Label, Draft.Link> byKey = new HashMap<>();
        for (int index = 0; index < links.size(); index++) {
            Draft.Link link = links.get(index);
            Draft.Link other = others.get(index);
            if (!other.label().equals(link.label())) {
                if (byKey.isEmpty()) {
                    others.forEach(each -> byKey.put(each.label(), each));
                }
                other = byKey.get(link.label());
            }
            if (other == null) {
                differing.add(node);
            } else {
                pair(link.target(), other.target());
            }
        }
    }
}
