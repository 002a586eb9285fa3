package dev.uncal.api;

import dev.uncal.lang.diagnostic.Span;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * How many rows came to one clause of a query, and how many went on. A row is one way to satisfy the clauses so far. In a
 * nested query, the rows of all its evaluations are added up. A count is absent if it would cost far more than the get.
 *
 * @param query the select or update that has the clause
 * @param unmatched how many rows were lost since they lack what a pattern would bind, which {@code optional} would keep
 * @param parts the same for each member of a pattern or operand of an {@code and}, if there are several
 */
public record ClauseRows(
        Span query, Span clause, Option<Long> in, Option<Long> out, long unmatched, Seq<ClauseRows> parts) {}
