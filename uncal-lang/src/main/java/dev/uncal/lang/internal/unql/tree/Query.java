package dev.uncal.lang.internal.unql.tree;

import io.vavr.collection.List;
import io.vavr.collection.Set;

/**
 * A whole UnQL+ program.
 *
 * @param variables every variable that it binds
 * @param onDelete the variables that its {@code uncal: on-delete} comments name
 */
public record Query(Template body, Set<String> variables, List<String> onDelete) {}
