package dev.uncal.lang.internal.syntax;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** An expression whose value is a graph. */
public sealed interface Expr {
    /** Where the user wrote this, or what it was translated from. */
    Span span();

    /** {@code {}}: one node. */
    record Leaf(Span span) implements Expr {}

    /** {@code ()}: no node. */
    record Nothing(Span span) implements Expr {}

    /** {@code &y}: one node with an output marker. */
    record Output(Marker marker, Span span) implements Expr {}

    /** {@code {l: e}}. */
    record Edge(LabelExpr label, Expr target, Span span) implements Expr {}

    /** {@code &x := e}. */
    record Input(Marker marker, Expr body, Span span) implements Expr {}

    /** {@code e1 U e2 U ...}, of two or more. It is flat so that a wide literal is not a deep tree. */
    record Union(List<Expr> operands, Span span) implements Expr {}

    /** {@code (e1, e2, ...)}, of two or more. */
    record Disjoint(List<Expr> operands, Span span) implements Expr {}

    /** {@code e1 @ e2}. */
    record Append(Expr upper, Expr lower, Span span) implements Expr {}

    /** {@code cycle(e)}. */
    record Cycle(Expr body, Span span) implements Expr {}

    /** {@code if c then e1 else e2}. */
    record If(Condition condition, Expr then, Expr otherwise, Span span) implements Expr {}

    /** {@code let $g = e1 in e2}. */
    record Let(Name name, Expr value, Expr body, Span span) implements Expr {}

    /** {@code llet $l = l in e}. */
    record LabelLet(Name name, LabelExpr value, Expr body, Span span) implements Expr {}

    /** {@code rec(\($l, $g). body)(argument)}. */
    record Rec(Name label, Name graph, Expr body, Expr argument, Span span) implements Expr {}

    /**
     * {@code $g}. Inference replaces {@code type} by that of the binding, so that in a typed tree every expression's
     * type follows from the expression alone.
     */
    record Var(Name name, MarkerType type, Span span) implements Expr {
        public Var(Name name, Span span) {
            this(name, MarkerType.CLOSED, span);
        }
    }

    /** {@code doc("file")}. */
    record Doc(String file, Span span) implements Expr {}

    /** {@code match("file", pattern)}: the matches in the source, or in the document that a third argument names. */
    record Match(String file, String pattern, Option<Doc> document, Span span) implements Expr {
        /** For hints. */
        public static final String FORM = "`match(\"patterns.vtcl\", name)`";
    }

    /** {@code distinct(e)}, {@code limit(e, 10)} and the like: a function of the edges of a closed graph's root. */
    record Primitive(EdgeFunction function, Expr body, Span span) implements Expr {}
}
