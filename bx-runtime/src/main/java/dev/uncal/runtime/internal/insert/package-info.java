/** Runs a program backward from wanted view edges, in two steps. {@code Abduction} derives what the source must have,
 * without looking at it; {@code Embedding} then finds which of that is there already, and adds the rest. */
@NullMarked
package dev.uncal.runtime.internal.insert;

import org.jspecify.annotations.NullMarked;
