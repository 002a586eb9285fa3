/** Shows the difference between two texts. */
@NullMarked
package dev.uncal.api.internal.diff;

import org.jspecify.annotations.NullMarked;
