package dev.uncal.lang.testing;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.function.IntPredicate;

/**
 * What is left of a path after some edges, as alternative sequences: Antimirov, "Partial derivatives of regular
 * expressions and finite automaton constructions" (1996). A path has finitely many rests, at worst exponentially many.
 */
record PathRest(Set<List<PathExpr>> alternatives) {
    static PathRest of(PathExpr path) {
        return new PathRest(HashSet.<List<PathExpr>>empty().add(List.of(path)));
    }

    /** Whether the edges so far match the path. */
    boolean matches() {
        return alternatives.exists(sequence -> sequence.forAll(PathRest::mayBeEmpty));
    }

    /** An edge's label, and whether it is the element with some index. */
    private record Passed(Label label, IntPredicate hasIndex) {}

    PathRest after(PlainNode.Edge edge, PlainNode from) {
        Passed passed = new Passed(edge.label().value().get(), index -> {
            List<PlainNode.Edge> edges = from.labelledEdges();
            return PlainOrder.position(edges, index).exists(at -> edges.get(at).equals(edge));
        });
        return new PathRest(alternatives.flatMap(sequence -> rests(sequence, passed)));
    }

    private static List<List<PathExpr>> rests(List<PathExpr> sequence, Passed passed) {
        if (sequence.isEmpty()) {
            return List.empty();
        }
        List<List<PathExpr>> inHead = rests(sequence.head(), passed).map(rest -> rest.appendAll(sequence.tail()));
        return mayBeEmpty(sequence.head()) ? inHead.appendAll(rests(sequence.tail(), passed)) : inHead;
    }

    private static List<List<PathExpr>> rests(PathExpr path, Passed passed) {
        if (path instanceof PathExpr.Step step) {
            boolean named = step.labels().exists(own -> Relation.EQUAL.holds(own, passed.label()));
            return List.fill(named != step.negated() ? 1 : 0, List::empty);
        } else if (path instanceof PathExpr.Index index) {
            return List.fill(passed.hasIndex().test(index.position()) ? 1 : 0, List::empty);
        } else if (path instanceof PathExpr.Sequence sequence) {
            return rests(sequence.parts(), passed);
        } else if (path instanceof PathExpr.Choice choice) {
            return choice.options().flatMap(option -> rests(option, passed));
        }
        PathExpr.Repeat repeat = (PathExpr.Repeat) path;
        PathExpr again = new PathExpr.Repeat(repeat.body(), true, true, repeat.span());
        return rests(repeat.body(), passed).map(rest -> repeat.repeated() ? rest.append(again) : rest);
    }

    private static boolean mayBeEmpty(PathExpr path) {
        if (path instanceof PathExpr.Sequence sequence) {
            return sequence.parts().forAll(PathRest::mayBeEmpty);
        } else if (path instanceof PathExpr.Choice choice) {
            return choice.options().exists(PathRest::mayBeEmpty);
        }
        return path instanceof PathExpr.Repeat repeat && (repeat.optional() || mayBeEmpty(repeat.body()));
    }
}
