/** The rules that run a {@code rec} on as much of its argument as the program spells out. */
@NullMarked
package dev.uncal.optimizer.internal.unfold;

import org.jspecify.annotations.NullMarked;
