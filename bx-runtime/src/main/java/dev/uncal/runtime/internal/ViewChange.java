package dev.uncal.runtime.internal;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.runtime.internal.diff.Order;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.Function;

/**
 * What a user did to a view.
 *
 * @param base the view as the user got it, free of ε edges
 * @param order whose order the view's format shows
 * @param places where an edit stands in the user's files
 * @param objection a change that no edit can express
 */
public record ViewChange(
        Graph base, Seq<Edit> edits, Order order, Function<Edit, Option<Span>> places, Option<Diagnostic> objection) {
    public ViewChange(Graph base, Seq<Edit> edits) {
        this(base, edits, Order.NONE, edit -> Option.none(), Option.none());
    }
}
