package dev.uncal.lang.internal.parse;

import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.control.Either;
import io.vavr.control.Option;

/**
 * What an update changes, as written: {@code $g}, the edge <code>{l: $g}</code>, or that edge {@code under $p}.
 *
 * @param way the label of the edge, if it is one
 */
record UpdateTarget(
        Template.Variable graph, Option<Either<Template.Variable, PathExpr>> way, Option<Template.Variable> parent) {}
