/** Infers which parts of its source a program can reach, so that a get need not build the rest. */
@NullMarked
package dev.uncal.optimizer.internal.reach;

import org.jspecify.annotations.NullMarked;
