package dev.uncal.lang.internal.unql.tree;

import dev.uncal.lang.diagnostic.Span;
import io.vavr.collection.List;
import io.vavr.control.Either;

/** What a graph must have, and which variables its parts get. */
public sealed interface GraphPattern {
    Span span();

    /** In the order written, with repeats. */
    default List<Template.Variable> variables() {
        return this instanceof Bind bind
                ? List.of(bind.variable())
                : ((Members) this)
                        .members()
                        .flatMap(member -> member.below()
                                .variables()
                                .prependAll(member.way().fold(List::of, PathExpr::variables)));
    }

    /** Those that are steps of its paths. */
    default List<Template.Variable> stepVariables() {
        return this instanceof Members all
                ? all.members()
                        .flatMap(member -> member.way()
                                .toList()
                                .flatMap(PathExpr::variables)
                                .appendAll(member.below().stepVariables()))
                : List.empty();
    }

    /** {@code $g}. */
    record Bind(Template.Variable variable) implements GraphPattern {
        @Override
        public Span span() {
            return variable.span();
        }
    }

    /** {@code {path: p, $l: q}}. With no members it matches anything; a literal {@code 3} is {@code {3: {}}}. */
    record Members(List<Member> members, Span span) implements GraphPattern {}

    /** One member: a label variable on the left, or a path on the right, and then the pattern below it. */
    record Member(Either<Template.Variable, PathExpr> way, GraphPattern below, Span span) {}
}
