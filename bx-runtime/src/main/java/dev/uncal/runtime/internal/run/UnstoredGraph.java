package dev.uncal.runtime.internal.run;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import io.vavr.control.Option;

/** A source that stands in no file, and so allows every edit. */
public record UnstoredGraph(Graph graph) implements Source {
    @Override
    public Option<Span> placeOf(int edge) {
        return Option.none();
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        return Option.none();
    }
}
