/** The cost guard: the analyses that keep a correct rewrite from making a program do more work. */
@NullMarked
package dev.uncal.optimizer.internal.cost;

import org.jspecify.annotations.NullMarked;
