package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import java.util.Arrays;

/** Growth of the arrays that a run fills. */
final class Ints {
    private static final int LONGEST = Integer.MAX_VALUE - 8;

    private Ints() {}

    static int[] ensure(int[] array, int length) {
        return length <= array.length ? array : grow(array, length);
    }

    /** The length of an array that grows by {@code more}. */
    static int sum(int length, int more) {
        if (length > LONGEST - more) {
            throw UncalException.limit(Diagnostic.of("this builds more than one run can hold")
                    .withHint("split the source, or make the program select less"));
        }
        return length + more;
    }

    private static int[] grow(int[] array, int length) {
        return Arrays.copyOf(array, (int) Math.min(LONGEST, Math.max(length, array.length * 3L / 2 + 64)));
    }
}
