/** The rules that nest two composed {@code rec}s, so that no graph is built between them. */
@NullMarked
package dev.uncal.optimizer.internal.fusion;

import org.jspecify.annotations.NullMarked;
