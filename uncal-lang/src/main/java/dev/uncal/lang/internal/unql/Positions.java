package dev.uncal.lang.internal.unql;

import dev.uncal.lang.internal.unql.tree.PathExpr;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import java.util.ArrayList;

/**
 * Glushkov's automaton of a path, in quadratic time: its steps are numbered, and each knows which may follow it. A state
 * is then a set of steps that may come next.
 */
final class Positions {
    /** Of a part of the path: its possible first and last steps, and whether it may be empty. */
    private record Ends(SortedSet<Integer> first, SortedSet<Integer> last, boolean optional) {}

    private final ArrayList<PathExpr.Step> steps = new ArrayList<>();
    private final ArrayList<SortedSet<Integer>> followers = new ArrayList<>();
    private final Ends whole;

    Positions(PathExpr path) {
        whole = ends(path);
    }

    int count() {
        return steps.size();
    }

    PathExpr.Step step(int position) {
        return steps.get(position);
    }

    SortedSet<Integer> first() {
        return whole.first();
    }

    SortedSet<Integer> after(int position) {
        return followers.get(position);
    }

    boolean isLast(int position) {
        return whole.last().contains(position);
    }

    boolean matchesEmptyPath() {
        return whole.optional();
    }

    private Ends ends(PathExpr path) {
        if (path instanceof PathExpr.Step step) {
            SortedSet<Integer> self = TreeSet.of(steps.size());
            steps.add(step);
            followers.add(TreeSet.empty());
            return new Ends(self, self, false);
        } else if (path instanceof PathExpr.Sequence sequence) {
            return sequence.parts().map(this::ends).reduceLeft(this::then);
        } else if (path instanceof PathExpr.Choice choice) {
            return choice.options().map(this::ends).reduceLeft((a, b) -> {
                return new Ends(a.first().addAll(b.first()), a.last().addAll(b.last()), a.optional() || b.optional());
            });
        } else if (path instanceof PathExpr.Index) {
            throw new IllegalArgumentException("a path is cut at its indexes before an automaton reads it");
        }
        PathExpr.Repeat repeat = (PathExpr.Repeat) path;
        Ends body = ends(repeat.body());
        if (repeat.repeated()) {
            link(body, body);
        }
        return new Ends(body.first(), body.last(), body.optional() || repeat.optional());
    }

    private Ends then(Ends a, Ends b) {
        link(a, b);
        return new Ends(
                a.optional() ? a.first().addAll(b.first()) : a.first(),
                b.optional() ? a.last().addAll(b.last()) : b.last(),
                a.optional() && b.optional());
    }

    private void link(Ends from, Ends to) {
        from.last().forEach(position -> followers.set(position, after(position).addAll(to.first())));
    }
}
