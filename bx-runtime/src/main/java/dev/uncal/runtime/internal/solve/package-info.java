/** Label expressions with unknowns, and how to find values for them. */
@NullMarked
package dev.uncal.runtime.internal.solve;

import org.jspecify.annotations.NullMarked;
