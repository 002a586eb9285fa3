package dev.uncal.runtime.internal.outcome;

import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.Seq;
import java.util.function.Function;

/** Keeps the report of a put of thousands of edits short. */
public final class Excerpts {
    /** How many lines of each sort are listed. */
    public static final int MOST_LINES = 25;

    private Excerpts() {}

    /** A line for each of the first items, and one that counts the others. */
    public static <T> Seq<Diagnostic> of(Seq<T> items, Function<T, Diagnostic> line, String sort) {
        Seq<Diagnostic> lines = items.take(MOST_LINES).map(line);
        return items.size() > MOST_LINES
                ? lines.append(Diagnostic.of("and " + (items.size() - MOST_LINES) + " more " + sort))
                : lines;
    }
}
