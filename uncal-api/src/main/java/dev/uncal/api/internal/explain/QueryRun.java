package dev.uncal.api.internal.explain;

import dev.uncal.lang.format.Excerpt;
import dev.uncal.lang.format.Reach;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.internal.unql.tree.Template;
import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.run.Evaluation;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A get that is to be explained.
 *
 * @param edges how many the whole source has
 * @param excerpts a source that has at least what is in a reach
 */
public record QueryRun(
        WrittenQuery query,
        Engine engine,
        Evaluation get,
        int edges,
        Function<Supplier<Reach>, Source> excerpts,
        Root root) {
    /** What the source's root is. */
    public enum Root {
        /** The only document of a file that could have several. */
        ONE_DOCUMENT,
        /** The array of a file's documents. */
        DOCUMENTS,
        OTHER
    }

    Template body() {
        return query.tree().body();
    }

    /** In characters. */
    int queryLength() {
        return body().span().end() - body().span().start();
    }

    boolean isViewEmpty() {
        return get.view().edgeCount() == 0;
    }

    boolean readAnExcerpt() {
        return get.source() instanceof Excerpt;
    }
}
