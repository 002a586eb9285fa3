package dev.uncal.matching.internal.search;

import dev.uncal.matching.Host;
import dev.uncal.matching.Pattern;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The distinct matches of one search, found as they are asked for. */
@FunctionalInterface
public interface MatchCursor {
    MatchCursor NONE = () -> null;

    /** The values of the parameters, which the caller must not change; null from the end on. */
    int @Nullable [] next();

    default long count() {
        long count = 0;
        while (next() != null) {
            count++;
        }
        return count;
    }

    /** The arguments that give no parameter. */
    static int[] free(Pattern pattern) {
        int[] arguments = new int[pattern.parameters().size()];
        Arrays.fill(arguments, Host.NONE);
        return arguments;
    }
}
