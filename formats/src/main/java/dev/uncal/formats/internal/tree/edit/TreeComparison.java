package dev.uncal.formats.internal.tree.edit;

import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Graph;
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
 * Compares values: their labels, the order of their elements, and {@code []} apart from <code>{}</code>. Sharing does not
 * count, since a text may have a copy where the edited tree has a second edge.
 */
public final class TreeComparison {
    /** Hears of the parts of two trees that stand for each other. A shared part may have several partners. */
    public interface Partners {
        default void nodes(int meant, int read) {}

        default void edges(int meant, int read) {}
    }

    private final EditedTree<?> left;
    private final EditedTree<?> right;
    private final boolean keysHaveOrder;

    /** By right node, one more than its first partner. That keeps all pairs of a large tree out of {@link #seen}. */
    private final int[] firstPartners;

    private final LongSet seen = new LongOpenHashSet();
    private final IntArrayList work = new IntArrayList();
    private final IntSet differing = new IntOpenHashSet();
    private Partners partners = new Partners() {};

    private TreeComparison(EditedTree<?> left, EditedTree<?> right, boolean keysHaveOrder, int rightNodes) {
        this.left = left;
        this.right = right;
        this.keysHaveOrder = keysHaveOrder;
        this.firstPartners = new int[rightNodes];
    }

    /** Whether a node has the value of its copy, whatever the order of their keys, and all that was typed in the copy. */
    public static boolean canStandFor(EditedTree<?> tree, int node, int copy) {
        if (node == copy) {
            return true;
        }
        IntSet retyped = new IntOpenHashSet();
        TreeComparison comparison = new TreeComparison(tree, tree, false, 0);
        comparison.partners = new Partners() {
            @Override
            public void nodes(int meant, int read) {
                note(meant, tree.delta().textOfNode(meant), tree.delta().textOfNode(read));
            }

            @Override
            public void edges(int meant, int read) {
                note(
                        tree.delta().source(meant),
                        tree.delta().textOf(meant),
                        tree.delta().textOf(read));
            }

            private void note(int at, TypedText typed, TypedText original) {
                if (!typed.changesFrom(original).isNone()) {
                    retyped.add(at);
                }
            }
        };
        return comparison.compare(copy, node).isEmpty() && retyped.isEmpty();
    }

    /** Tells where the edited nodes of a tree, and their edges, are in the text that was written for it. */
    public static void locate(EditedTree<?> meant, ParsedTree read, Partners partners) {
        TreeComparison comparison = new TreeComparison(
                meant, EditedTree.unedited(read), false, read.graph().nodeCount());
        comparison.partners = partners;
        comparison.compare(ParsedTree.ROOT, ParsedTree.ROOT);
    }

    /** The nodes of an edited tree at which the text that was written for it reads as something else. */
    public static IntSet misread(EditedTree<?> meant, ParsedTree read, boolean keysHaveOrder) {
        return new TreeComparison(
                        meant,
                        EditedTree.unedited(read),
                        keysHaveOrder,
                        read.graph().nodeCount())
                .compare(ParsedTree.ROOT, ParsedTree.ROOT);
    }

    private IntSet compare(int leftRoot, int rightRoot) {
        pair(leftRoot, rightRoot);
        while (!work.isEmpty()) {
            int partner = work.popInt();
            int node = work.popInt();
            if (!compareUnedited(node, partner)) {
                compareLinks(node, partner);
            }
        }
        return differing;
    }

    private void pair(int node, int partner) {
        if (partner < firstPartners.length && firstPartners[partner] == 0) {
            firstPartners[partner] = node + 1;
        } else if (!seen.add((long) node << Integer.SIZE | partner)) {
            return;
        }
        work.add(node);
        work.add(partner);
    }

    /** The short way for most nodes, which have the same labels in the same order. Tells whether these are such. */
    private boolean compareUnedited(int node, int partner) {
        int first = left.firstEdge(node);
        int end = left.endEdge(node);
        int shift = right.firstEdge(partner) - first;
        if (first == end || end + shift != right.endEdge(partner) || left.isEdited(node) || right.isEdited(partner)) {
            return false;
        }
        Graph graph = left.original().graph();
        Graph other = right.original().graph();
        for (int edge = first; edge < end; edge++) {
            if (!graph.label(edge).equals(other.label(edge + shift))) {
                return false;
            }
        }
        if (NodeShape.of(graph.label(first)) != NodeShape.SCALAR) {
            for (int edge = first; edge < end; edge++) {
                pair(graph.target(edge), other.target(edge + shift));
            }
        }
        return true;
    }

    private void compareLinks(int node, int partner) {
        NodeShape shape = left.shape(node);
        List<TreeEdge> links = left.links(node);
        List<TreeEdge> others = right.links(partner);
        if (shape != right.shape(partner) || links.size() != others.size()) {
            differing.add(node);
            return;
        }
        partners.nodes(node, partner);
        Map<Label, TreeEdge> byKey = new HashMap<>();
        for (int index = 0; index < links.size(); index++) {
            TreeEdge link = links.get(index);
            TreeEdge other = others.get(index);
            if (!other.label().equals(link.label())) {
                if (byKey.isEmpty() && !keysHaveOrder) {
                    others.forEach(each -> byKey.put(each.label(), each));
                }
                other = byKey.get(link.label());
            }
            if (other == null || (shape == NodeShape.SCALAR && !left.delta().isEmpty(link.target()))) {
                differing.add(node);
                continue;
            }
            partners.edges(link.edge(), other.edge());
            if (shape != NodeShape.SCALAR) {
                pair(link.target(), other.target());
            }
        }
    }
}
