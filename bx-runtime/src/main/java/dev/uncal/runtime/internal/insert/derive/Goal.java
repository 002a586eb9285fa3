package dev.uncal.runtime.internal.insert.derive;

import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A step of a backtracking search. It keeps its own stack, so a large insertion needs no deep calls. */
@FunctionalInterface
interface Goal {
    Goal SUCCEED = derivation -> List.of(new Branch(derivation, List.empty()));
    Goal FAIL = derivation -> List.empty();

    /** One way on: what is then known, and what is left to do. */
    record Branch(Derivation derivation, List<Goal> next) {}

    /** The ways on, the most natural first. */
    List<Branch> pursue(Derivation derivation);

    static Goal all(List<Goal> goals) {
        return derivation -> List.of(new Branch(derivation, goals));
    }

    static Goal all(Goal first, Goal second) {
        return all(List.of(first, second));
    }

    static Goal any(List<Goal> goals) {
        return derivation -> goals.map(goal -> new Branch(derivation, List.of(goal)));
    }

    static Goal any(Goal first, Goal second) {
        return any(List.of(first, second));
    }

    /** A goal that depends on what is known when it is reached. */
    static Goal given(Function<Derivation, Goal> goal) {
        return derivation -> goal.apply(derivation).pursue(derivation);
    }

    static Goal learn(Function<Derivation, Iterable<Derivation>> ways) {
        return derivation -> List.ofAll(ways.apply(derivation)).map(way -> new Branch(way, List.empty()));
    }

    static Goal note(UnaryOperator<Derivation> change) {
        return learn(derivation -> List.of(change.apply(derivation)));
    }

    /** The first derivations that reach the goal and pass the test, depth-first, within a budget of steps. */
    default List<Derivation> solve(Predicate<Derivation> wanted, int most, long budget) {
        ArrayList<Derivation> found = new ArrayList<>();
        List<Branch> open = List.of(new Branch(Derivation.EMPTY, List.of(this)));
        for (long step = 0; step < budget && !open.isEmpty() && found.size() < most; step++) {
            Branch branch = open.head();
            open = open.tail();
            if (!branch.next().isEmpty()) {
                List<Goal> later = branch.next().tail();
                open = open.prependAll(branch.next()
                        .head()
                        .pursue(branch.derivation())
                        .map(way -> new Branch(way.derivation(), later.prependAll(way.next()))));
            } else if (wanted.test(branch.derivation())) {
                found.add(branch.derivation());
            }
        }
        return List.ofAll(found);
    }
}
