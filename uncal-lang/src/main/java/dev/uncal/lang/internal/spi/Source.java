package dev.uncal.lang.internal.spi;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** A graph that is stored somewhere, as the runtime sees it. */
public interface Source {
    Graph graph();

    /** Where an edge's label stands in its file. */
    Option<Span> placeOf(int edge);

    /** Why the file could not hold these edits, if so. It takes time in proportion to the edits. */
    Option<Diagnostic> objection(Seq<Edit> edits);
}
