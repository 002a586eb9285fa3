package dev.uncal.formats.internal.yaml.graph;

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
public final class Sameness {
    private final YamlDraft left;
    private final YamlDraft right;
    private final LongSet seen = new LongOpenHashSet();
    private final IntArrayList work = new IntArrayList();
    private final IntSet differing = new IntOpenHashSet();

    private Sameness(YamlDraft left, YamlDraft right) {
        this.left = left;
        this.right = right;
    }

    public static boolean holds(YamlDraft draft, int node, int other) {
        return node == other || differences(draft, node, draft, other).isEmpty();
    }

    /** The nodes of the left value at which the right one is different. */
    public static IntSet differences(YamlDraft left, int leftNode, YamlDraft right, int rightNode) {
        Sameness sameness = new Sameness(left, right);
        sameness.pair(leftNode, rightNode);
        while (!sameness.work.isEmpty()) {
            int partner = sameness.work.popInt();
            sameness.compareLinks(sameness.work.popInt(), partner);
        }
        return sameness.differing;
    }

    private void pair(int node, int partner) {
        YamlDraft.Shape shape = left.shape(node);
        if (shape != right.shape(partner)) {
            differing.add(node);
        } else if (shape == YamlDraft.Shape.SCALAR) {
            if (!left.valueOf(node).equals(right.valueOf(partner))) {
                differing.add(node);
            }
        } else if (seen.add((long) node << Integer.SIZE | partner)) {
            work.add(node);
            work.add(partner);
        }
    }

    private void compareLinks(int node, int partner) {
        List<YamlDraft.Link> links = left.links(node);
        List<YamlDraft.Link> others = right.links(partner);
        if (links.size() != others.size()) {
            differing.add(node);
            return;
        }
        Map<Label, YamlDraft.Link> byKey = new HashMap<>();
        for (int index = 0; index < links.size(); index++) {
            YamlDraft.Link link = links.get(index);
            YamlDraft.Link other = others.get(index);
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
