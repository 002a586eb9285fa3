package dev.uncal.matching.internal.plan;

import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/** An atom under one adornment, ready to become a step. */
record AdornedAtom(int number, Atom atom, BitSet bound) {
    boolean isBound(int position) {
        return bound.get(atom.slot(position));
    }

    boolean isAllBound() {
        return atom.slots().intStream().allMatch(bound::get);
    }

    /** A check that takes constant time, and so is made as early as it can be. */
    Option<Step> check(double selectivity, Predicate<int[]> test) {
        return step(IntList.of(), 0, Math.min(1, selectivity), new Action.Filter(test));
    }

    Option<Step> extend(int position, double branching, Function<int[], Cursor> candidates) {
        int slot = atom.slot(position);
        return step(IntList.of(slot), branching, branching, new Action.Extend(slot, candidates));
    }

    /** An extension that has one candidate at most, and so needs no cursor. */
    Option<Step> follow(int from, int to, IntUnaryOperator candidate) {
        int known = atom.slot(from);
        int slot = atom.slot(to);
        return step(IntList.of(slot), 1, 1, new Action.Filter(frame -> {
            frame[slot] = frame[known] < 0 ? Host.NONE : candidate.applyAsInt(frame[known]);
            return frame[slot] != Host.NONE;
        }));
    }

    Option<Step> scan(double work, double branching, IntFunction<Cursor> candidates) {
        return step(IntList.of(atom.slot(0)), work, branching, new Action.Scan(atom.slot(0), candidates));
    }

    Option<Step> step(IntList binds, double work, double branching, Action action) {
        return Option.some(new Step(StepTitles.of(atom, bound), IntList.of(number), binds, work, branching, action));
    }
}
