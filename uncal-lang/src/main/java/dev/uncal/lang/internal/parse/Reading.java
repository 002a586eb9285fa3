package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.UncalException;
import java.util.function.Supplier;

/** One run of the parser. Most runs of a recovery are thrown away, so the work that follows them waits. */
sealed interface Reading<T> {
    /** How far it got. */
    int offset();

    /** The grammar took the whole text. What is left is to check its depth and its directives. */
    record Whole<T>(Supplier<Parsed<T>> finish) implements Reading<T> {
        @Override
        public int offset() {
            return Integer.MAX_VALUE;
        }
    }

    record Stuck<T>(int offset, Supplier<UncalException> problem) implements Reading<T> {}
}
