package dev.uncal.lang.internal.unql.tree;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** A regular expression over labels. */
public sealed interface PathExpr {
    Span span();

    /** The paths that it is made of. */
    default List<PathExpr> operands() {
        if (this instanceof Sequence sequence) {
            return sequence.parts();
        } else if (this instanceof Choice choice) {
            return choice.options();
        }
        return this instanceof Repeat repeat ? List.of(repeat.body()) : List.empty();
    }

    /** In the order written, with repeats. */
    default List<Template.Variable> variables() {
        return this instanceof Named named
                ? List.of(named.variable())
                : operands().flatMap(PathExpr::variables);
    }

    /** The number of edges of every match, if there is one. Then no match lies on the way to another. */
    default Option<Integer> length() {
        if (this instanceof Sequence) {
            return Option.traverse(operands(), PathExpr::length)
                    .map(lengths -> lengths.sum().intValue());
        } else if (this instanceof Choice) {
            List<Option<Integer>> lengths = operands().map(PathExpr::length).distinct();
            return lengths.size() == 1 ? lengths.head() : Option.none();
        }
        return Option.when(!(this instanceof Repeat), 1);
    }

    /** One edge, as in {@code jobs.$job}: that which a parameter or a bound variable names, or else any, whose label it binds. */
    record Named(Template.Variable variable) implements PathExpr {
        @Override
        public Span span() {
            return variable.span();
        }
    }

    /** One edge: {@code a}, or if negated {@code !a} or {@code !(a|b)}. The wildcard {@code _} is negated and has no label. */
    record Step(List<Label> labels, boolean negated, Span span) implements PathExpr {}

    /** {@code [n]}: one element of an array, counted from 0, or from its end if negative. */
    record Index(int position, Span span) implements PathExpr {}

    /** {@code [$n]}, which becomes an {@link Index} once the parameters are filled in. */
    record GivenIndex(Amount position, Span span) implements PathExpr {}

    /** {@code p.q.r}, of two or more. */
    record Sequence(List<PathExpr> parts, Span span) implements PathExpr {}

    /** {@code (p|q|r)}, of two or more. */
    record Choice(List<PathExpr> options, Span span) implements PathExpr {}

    /** {@code p?} is optional, {@code p+} is repeated, and {@code p*} is both. */
    record Repeat(PathExpr body, boolean optional, boolean repeated, Span span) implements PathExpr {}
}
