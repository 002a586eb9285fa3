package dev.uncal.runtime.internal;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.spi.Source;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** A source that stands in no file, and so allows every edit. */
public record UnstoredGraph(Graph graph) implements Source {
    @Override
    public Option<Span> placeOf(int edge) {
        return Option.none();
    }

    @Override
    public Option<Diagnostic> objection(Seq<Edit> edits) {
        return Option.none();
    }
}
