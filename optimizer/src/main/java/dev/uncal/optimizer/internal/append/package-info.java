/** The rules that remove {@code @} by what inferred markers show. */
@NullMarked
package dev.uncal.optimizer.internal.append;

import org.jspecify.annotations.NullMarked;
