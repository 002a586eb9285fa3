package dev.uncal.runtime.internal.diff;

import dev.uncal.lang.graph.Graph;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;

/**
 * Pairs edges by how many short paths their targets share. An index from paths to edges finds the candidates, and paths
 * that many edges share are passed over, so the time is linear in the number of edges.
 */
final class Similarity {
    private static final int DEEPEST = 6;
    private static final int MOST_STEPS = 256;
    private static final int COMMON = 24;

    private record Candidate(int left, int right, double score) {}

    private record Step(int node, int path, int depth) {}

    private final Graph graph;

    Similarity(Graph graph) {
        this.graph = graph;
    }

    /** Pairs the most alike first, as far as they share a path and this share of all their paths; gives the rest. */
    OpenEdges pair(OpenEdges open, double least) {
        if (open.isSettled()) {
            return open;
        }
        BitSet taken = new BitSet();
        for (Candidate candidate : candidates(open)) {
            int left = open.left().getInt(candidate.left());
            if (candidate.score() >= least
                    && !taken.get(candidate.right())
                    && !open.partners().containsKey(left)) {
                taken.set(candidate.right());
                open.partners().put(left, open.right().getInt(candidate.right()));
            }
        }
        return open.remaining();
    }

    private Iterable<Candidate> candidates(OpenEdges open) {
        Int2ObjectMap<IntList> holders = new Int2ObjectOpenHashMap<>();
        int[] sizes = new int[open.left().size()];
        for (int left = 0; left < sizes.length; left++) {
            IntSet paths = paths(open.left().getInt(left));
            sizes[left] = paths.size();
            for (int path : paths) {
                holders.computeIfAbsent(path, unseen -> new IntArrayList(1)).add(left);
            }
        }
        ArrayList<Candidate> candidates = new ArrayList<>();
        for (int right = 0; right < open.right().size(); right++) {
            IntSet paths = paths(open.right().getInt(right));
            Int2IntOpenHashMap shared = new Int2IntOpenHashMap();
            for (int path : paths) {
                IntList lefts = holders.getOrDefault(path, IntList.of());
                if (lefts.size() <= COMMON) {
                    lefts.forEach(left -> shared.addTo(left, 1));
                }
            }
            for (Int2IntMap.Entry entry : shared.int2IntEntrySet()) {
                double score = 2.0 * entry.getIntValue() / (sizes[entry.getIntKey()] + paths.size());
                candidates.add(new Candidate(entry.getIntKey(), right, score));
            }
        }
        candidates.sort(Comparator.comparingDouble((Candidate candidate) -> -candidate.score())
                .thenComparingInt(candidate -> Math.abs(candidate.left() - candidate.right()))
                .thenComparingInt(Candidate::left));
        return candidates;
    }

    /** Hashes of the paths from an edge's target to its values. Inner paths would make all records of a kind alike. */
    private IntSet paths(int edge) {
        IntSet paths = new IntOpenHashSet();
        Deque<Step> steps = new ArrayDeque<>();
        steps.add(new Step(graph.target(edge), 0, 0));
        int budget = MOST_STEPS;
        while (!steps.isEmpty()) {
            Step step = steps.remove();
            int first = graph.firstEdge(step.node());
            int end = Math.min(graph.endEdge(step.node()), first + budget);
            if (first == end || step.depth() == DEEPEST) {
                paths.add(step.path());
                continue;
            }
            budget -= end - first;
            for (int next = first; next < end; next++) {
                int path = HashCommon.murmurHash3(step.path()) + graph.labelId(next);
                steps.add(new Step(graph.target(next), path, step.depth() + 1));
            }
        }
        return paths;
    }
}
