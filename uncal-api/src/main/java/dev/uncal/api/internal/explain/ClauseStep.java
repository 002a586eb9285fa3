package dev.uncal.api.internal.explain;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.unql.tree.Clause;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * A part of a clause, as a clause of its own.
 *
 * @param before the steps of its site that come before it
 * @param written the clause that it is part of
 * @param move where it goes, if it is a part of a pattern
 */
record ClauseStep(QuerySite site, List<Clause> before, Clause clause, Clause written, Option<Move> move) {
    /** One member of a pattern, and the graph that it starts from. */
    record Move(GraphPattern.Member member, Template from) {
        /** Its path or its label variable. */
        Span span() {
            return member.way().fold(Template.Variable::span, PathExpr::span);
        }

        /** The variable that is its whole way. */
        Option<Template.Variable> variable() {
            return member.way()
                    .fold(
                            Option::some,
                            path -> path instanceof PathExpr.Named named
                                    ? Option.some(named.variable())
                                    : Option.none());
        }

        /** The steps that its path may start with. */
        List<PathExpr> firstSteps() {
            return member.way().toList().flatMap(Move::firstSteps);
        }

        private static List<PathExpr> firstSteps(PathExpr path) {
            if (path instanceof PathExpr.Choice choice) {
                return choice.options().flatMap(Move::firstSteps);
            } else if (path instanceof PathExpr.Sequence sequence) {
                return firstSteps(sequence.parts().head());
            }
            return path instanceof PathExpr.Repeat repeat ? firstSteps(repeat.body()) : List.of(path);
        }
    }

    Span span() {
        return clause.span();
    }

    /** The union of the result over the rows that come to this step. */
    Template forEachArrival(Template result) {
        return site.select(result, before);
    }

    /** An edge for each row that comes to this step. */
    Template arrivals() {
        return forEachArrival(Probes.row(span()));
    }

    /** An edge for each row that passes this step. */
    Template rows() {
        return site.select(Probes.row(span()), before.append(clause));
    }

    /** Another test in this step's place, which the query does not need any row to pass. */
    ClauseStep asking(Clause other, Option<Move> otherMove) {
        QuerySite question =
                new QuerySite(QuerySite.Role.TEST, site.name(), site.span(), site.context(), site.clauses());
        return new ClauseStep(question, before, other, written, otherMove);
    }
}
