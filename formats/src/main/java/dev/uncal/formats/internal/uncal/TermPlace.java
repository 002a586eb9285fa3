package dev.uncal.formats.internal.uncal;

import dev.uncal.lang.internal.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** An expression in a literal that gives a node an edge, or makes a node, or defines a marker. Equal only to itself. */
final class TermPlace {
    private final Expr expr;
    private final MarkerScope scope;
    private final @Nullable TermPlace enclosing;
    private final int node;

    TermPlace(Expr expr, MarkerScope scope, @Nullable TermPlace enclosing, int node) {
        this.expr = expr;
        this.scope = scope;
        this.enclosing = enclosing;
        this.node = node;
    }

    Expr expr() {
        return expr;
    }

    MarkerScope scope() {
        return scope;
    }

    /** The nearest edge or definition whose text holds this one's. */
    @Nullable
    TermPlace enclosing() {
        return enclosing;
    }

    /** The node that it makes or adds to, by the number it was read with. */
    int node() {
        return node;
    }

    int start() {
        return expr.span().start();
    }

    int end() {
        return expr.span().end();
    }

    /** Whether this is an edge that is written as its label alone. */
    boolean isBareEdge() {
        return expr instanceof Expr.Edge edge
                && edge.target().span().start() == edge.label().span().start();
    }
}
