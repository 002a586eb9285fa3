package dev.uncal.lang.graph;

import dev.uncal.lang.internal.collect.Pairs;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The blocks of bisimilar nodes in a graph without cycles, ε edges and output markers: bottom-up, by their content. */
final class HashConsing {
    private static final int UNSEEN = -1;
    private static final int OPEN = -2;

    private final Graph graph;
    private final int[] blocks;

    /** Each block's distinct pairs of a label and a block, sorted, one block after another. */
    private final LongArrayList contents = new LongArrayList();

    private final IntArrayList bounds = IntArrayList.of(0);

    /** Open addressing; a block plus one. */
    private final int[] table;

    private HashConsing(Graph graph) {
        this.graph = graph;
        blocks = new int[graph.nodeCount()];
        table = new int[HashCommon.arraySize(graph.nodeCount() + 1, 0.75f)];
        Arrays.fill(blocks, UNSEEN);
    }

    /** Null for any other graph. */
    static int @Nullable [] blocks(Graph graph) {
        return graph.outputMarkers().isEmpty() ? new HashConsing(graph).run() : null;
    }

    private int @Nullable [] run() {
        IntArrayList path = new IntArrayList();
        for (int start = blocks.length - 1; start >= 0; start--) {
            enter(start, path);
            while (!path.isEmpty()) {
                int edge = path.popInt();
                if (edge == graph.endEdge(path.topInt())) {
                    close(path.popInt());
                } else if (blocks[graph.target(edge)] == OPEN) {
                    return null;
                } else {
                    path.push(edge + 1);
                    enter(graph.target(edge), path);
                }
            }
        }
        return blocks;
    }

    private void enter(int node, IntArrayList path) {
        if (blocks[node] == UNSEEN) {
            blocks[node] = OPEN;
            path.push(node);
            path.push(graph.firstEdge(node));
        }
    }

    private void close(int node) {
        int start = contents.size();
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
            contents.add(Pairs.of(graph.labelId(edge), blocks[graph.target(edge)]));
        }
        long[] all = contents.elements();
        Arrays.sort(all, start, contents.size());
        int end = start;
        long hash = 0;
        for (int at = start; at < contents.size(); at++) {
            if (at == start || all[at] != all[end - 1]) {
                all[end++] = all[at];
                hash = HashCommon.murmurHash3(hash + all[at]);
            }
        }
        int slot = (int) hash & (table.length - 1);
        while (table[slot] != 0
                && !Arrays.equals(all, start, end, all, bounds.getInt(table[slot] - 1), bounds.getInt(table[slot]))) {
            slot = (slot + 1) & (table.length - 1);
        }
        if (table[slot] == 0) {
            table[slot] = bounds.size();
            bounds.add(end);
        }
        contents.size(bounds.topInt());
        blocks[node] = table[slot] - 1;
    }
}
