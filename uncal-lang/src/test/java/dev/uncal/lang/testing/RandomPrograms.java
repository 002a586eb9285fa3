package dev.uncal.lang.testing;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.syntax.Directives;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.syntax.Program;
import io.vavr.collection.HashMap;
import java.util.Random;

/**
 * Well-typed programs over {@code $db} with one root and no output markers. They use every construct but {@code doc},
 * and are small enough for the {@link Textbook} on {@link RandomGraphs}. Every rec's body is padded already, and all
 * spans are one placeholder; print and parse a program to get real ones. The same seed gives the same program.
 */
public final class RandomPrograms {
    /** As large and as tangled as a random source gets. */
    private static final Graph PROBE =
            TestGraphs.of("0 a 1", "0 b 2", "0 1 3", "1 a 2", "1 c 4", "2 b 3", "2 \"x\" 5", "3 d 0", "4 a 0", "5 2 1");

    private static final Limits AFFORDABLE = Limits.DEFAULT.withMaxEdges(3_000);

    private RandomPrograms() {}

    /** A program whose label computations never fail. */
    public static Program next(Random random) {
        return next(random, false, MarkerType.CLOSED);
    }

    /** A program that may also divide by zero, or compute with labels of the wrong kind. */
    public static Program nextFallible(Random random) {
        return next(random, true, MarkerType.CLOSED);
    }

    /** As {@link #next}, but of any type. */
    public static Program nextOpen(Random random) {
        return next(random, false, new MarkerType(MarkerSets.next(random), MarkerSets.next(random)));
    }

    private static Program next(Random random, boolean fallible, MarkerType type) {
        boolean mayBeDull = random.nextInt(10) == 0;
        while (true) {
            Expr body = new RandomExprs(random, fallible).program(type);
            try {
                Trace trace = Textbook.trace(body, PROBE, HashMap.empty(), AFFORDABLE);
                if (mayBeDull
                        || type.inputs().isEmpty()
                        || trace.edges().exists(edge -> edge.witnesses().nonEmpty())) {
                    return new Program(body, Directives.NONE);
                }
            } catch (UncalException failure) {
                if (failure.kind() == UncalException.Kind.LIMIT) {
                    continue;
                }
                if (!fallible) {
                    throw failure;
                }
                return new Program(body, Directives.NONE);
            }
        }
    }
}
