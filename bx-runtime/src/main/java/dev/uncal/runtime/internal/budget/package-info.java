/** The bounds of a put's searches. */
@NullMarked
package dev.uncal.runtime.internal.budget;

import org.jspecify.annotations.NullMarked;
