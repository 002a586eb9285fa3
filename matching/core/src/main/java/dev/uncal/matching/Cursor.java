package dev.uncal.matching;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Numbers of elements or scopes, one at a time. It is valid until its host changes. */
@FunctionalInterface
public interface Cursor {
    /** The cursor that has nothing. */
    Cursor EMPTY = () -> Host.NONE;

    /** The next number, or {@link Host#NONE} from the end on. */
    int next();

    /** One number, or nothing for {@link Host#NONE}. */
    static Cursor of(int only) {
        return only == Host.NONE ? EMPTY : of(new int[] {only});
    }

    /** The array's numbers, which must not be negative. */
    static Cursor of(int[] numbers) {
        return new Cursor() {
            private int at;

            @Override
            public int next() {
                return at < numbers.length ? numbers[at++] : Host.NONE;
            }
        };
    }

    /** The numbers that pass. Like the other combinators, it uses this cursor up. */
    default Cursor filter(IntPredicate test) {
        return () -> {
            int found = next();
            while (found != Host.NONE && !test.test(found)) {
                found = next();
            }
            return found;
        };
    }

    /** The numbers of each number's cursor, one cursor after another. */
    default Cursor flatMap(IntFunction<Cursor> each) {
        Cursor outer = this;
        return new Cursor() {
            private Cursor inner = EMPTY;

            @Override
            public int next() {
                int found = inner.next();
                while (found == Host.NONE) {
                    int owner = outer.next();
                    if (owner == Host.NONE) {
                        return Host.NONE;
                    }
                    inner = each.apply(owner);
                    found = inner.next();
                }
                return found;
            }
        };
    }

    /** This cursor's numbers, and then another's. */
    default Cursor then(Cursor rest) {
        return () -> {
            int found = next();
            return found != Host.NONE ? found : rest.next();
        };
    }

    /** Reads up to the first number that passes. */
    default boolean anyMatch(IntPredicate test) {
        return filter(test).next() != Host.NONE;
    }

    /** All that is left. The array outlives changes to the host. */
    default int[] toArray() {
        IntArrayList all = new IntArrayList();
        for (int found = next(); found != Host.NONE; found = next()) {
            all.add(found);
        }
        return all.toIntArray();
    }
}
