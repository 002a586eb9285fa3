package dev.uncal.api.internal.explain;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.unql.tree.Clause;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.List;
import java.util.function.UnaryOperator;

/**
 * A list of clauses somewhere in a query.
 *
 * @param name what messages call it, such as "select"
 * @param context puts a template where the site stands, so that it sees the same variables
 * @param clauses in an order in which each prefix binds all that it uses
 */
record QuerySite(Role role, String name, Span span, UnaryOperator<Template> context, List<Clause> clauses) {
    /** What it means if the clauses have no row. */
    enum Role {
        /** The view is empty. */
        WHOLE,
        /** A part of the view is empty, or an update changes nothing. */
        PART,
        /** Nothing is amiss, since the query asks whether there is one: {@code isempty}, {@code optional}, {@code ??}. */
        QUESTION,
        /** As for a question, but this is one test among others: of an {@code if}, an {@code or} or a case. */
        TEST
    }

    boolean needsRows() {
        return role == Role.WHOLE || role == Role.PART;
    }

    /** The union of the result over the rows of these clauses, wherever the site is evaluated. */
    Template select(Template result, List<Clause> where) {
        return context.apply(Probes.select(result, where));
    }
}
