package dev.uncal.lang.internal.unql.tree;

import dev.uncal.lang.internal.syntax.Directives;
import io.vavr.collection.Set;

/**
 * A whole UnQL+ program.
 *
 * @param variables every variable that it binds
 */
public record Query(Template body, Set<String> variables, Directives directives) {}
