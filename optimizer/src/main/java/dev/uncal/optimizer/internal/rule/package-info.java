/** What a rewriting rule is, and the tools that rules share. Every binder in a tree being rewritten has a name of its
 * own, so substitution cannot capture; a rule that duplicates code takes a {@code copy} to keep it so. */
@NullMarked
package dev.uncal.optimizer.internal.rule;

import org.jspecify.annotations.NullMarked;
