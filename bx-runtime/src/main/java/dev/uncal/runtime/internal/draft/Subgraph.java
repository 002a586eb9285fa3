package dev.uncal.runtime.internal.draft;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.collect.Pairs;
import dev.uncal.runtime.internal.budget.Budget;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.function.IntFunction;

/** What lies below one node of a draft. */
public record Subgraph(Draft draft, int node) {
    private static final int LONGEST_TEXT = 70;

    public static Subgraph of(Graph graph, int node) {
        return new Subgraph(Draft.of(graph), node);
    }

    public Subgraph below(int edge) {
        return new Subgraph(draft, draft.target(edge));
    }

    public List<Integer> edges() {
        return draft.edges(node);
    }

    /** Bisimilarity, for small graphs that differ early. It gives up, with a no, on large ones. */
    public boolean resembles(Subgraph other) {
        return new Comparison().same(this, other);
    }

    private static final class Comparison {
        private final LongSet assumed = new LongOpenHashSet();
        private int steps;

        boolean same(Subgraph a, Subgraph b) {
            long pair = Pairs.of(a.node, b.node);
            if (++steps > Budget.COMPARISONS || !assumed.add(pair)) {
                return steps <= Budget.COMPARISONS;
            }
            List<Integer> left = a.edges();
            List<Integer> right = b.edges();
            List<Tuple2<Integer, Integer>> equal = left.size() * (long) right.size() > Budget.COMPARISONS
                    ? left.zip(right).filter(edges -> sameEdge(a, edges._1(), b, edges._2()))
                    : left.flatMap(x -> right.filter(y -> sameEdge(a, x, b, y)).map(y -> Tuple.of(x, y)));
            assumed.remove(pair);
            return equal.map(Tuple2::_1).toSet().size() == left.size()
                    && equal.map(Tuple2::_2).toSet().size() == right.size();
        }

        private boolean sameEdge(Subgraph a, int x, Subgraph b, int y) {
            return a.draft.label(x).equals(b.draft.label(y)) && same(a.below(x), b.below(y));
        }
    }

    /** A few of the paths that end in a leaf, by which it can be looked up. */
    public List<List<Label>> values() {
        return values(Budget.LOOKUP_VALUES);
    }

    private List<List<Label>> values(int depth) {
        List<Integer> edges = edges();
        if (edges.isEmpty() || depth == 0) {
            return edges.isEmpty() ? List.of(List.empty()) : List.empty();
        }
        return edges.iterator()
                .take(Budget.LOOKUP_VALUES)
                .flatMap(edge -> below(edge).values(depth - 1).map(path -> path.prepend(draft.label(edge))))
                .take(Budget.LOOKUP_VALUES)
                .toList();
    }

    /** In UnCAL's notation, below an edge with this label, and cut short. */
    public String describe(Label label) {
        return describe(label.toString(), edge -> draft.label(edge).toString());
    }

    /** The same, with other words for the labels. */
    public String describe(String label, IntFunction<String> words) {
        StringBuilder text = new StringBuilder();
        write(label, words, text, HashSet.empty());
        return text.length() <= LONGEST_TEXT
                ? text.toString()
                : text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, LONGEST_TEXT) - 1)) + "…";
    }

    private void write(String label, IntFunction<String> words, StringBuilder text, Set<Integer> above) {
        text.append(label);
        if (above.contains(node)) {
            text.append(": …");
            return;
        }
        List<Integer> edges = text.length() > LONGEST_TEXT ? List.empty() : edges();
        if (edges.isEmpty()) {
            return;
        }
        boolean bare = edges.size() == 1 && below(edges.head()).edges().isEmpty();
        String separator = bare ? ": " : ": {";
        for (int edge : edges) {
            if (text.length() <= LONGEST_TEXT) {
                below(edge).write(words.apply(edge), words, text.append(separator), above.add(node));
                separator = ", ";
            }
        }
        text.append(bare ? "" : "}");
    }
}
