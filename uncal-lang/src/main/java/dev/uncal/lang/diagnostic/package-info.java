/** Places in texts, messages about them, and the limits on a run. */
@NullMarked
package dev.uncal.lang.diagnostic;

import org.jspecify.annotations.NullMarked;
