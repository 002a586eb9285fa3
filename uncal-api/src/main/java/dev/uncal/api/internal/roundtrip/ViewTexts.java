package dev.uncal.api.internal.roundtrip;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** Gets and puts as a user does: through the text of a view, which does not say which edits were made. */
public interface ViewTexts {
    /** Gets a source's view, and puts it back unedited. */
    RereadView read(StoredGraph source);

    /** How an edited view breaks the view's schema, if it has one. */
    Option<Diagnostic> breachOf(Supplier<Graph> edited);

    /** The new source for an edited view of the surveyed one, unless that cannot be written or is refused. */
    Option<StoredGraph> put(Graph edited, Presentation presentation);
}
