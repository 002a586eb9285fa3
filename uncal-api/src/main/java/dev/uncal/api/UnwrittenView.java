package dev.uncal.api;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import io.vavr.control.Option;

/** A view that is in no file, as a schema sees it. */
record UnwrittenView(Graph graph, Presentation presentation) implements Source {
    @Override
    public Option<Span> placeOf(int edge) {
        return Option.none();
    }

    @Override
    public boolean isArray(int node) {
        return presentation.isArray(node);
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        return Option.none();
    }
}
