/** Finds the user's edits in today's view. */
@NullMarked
package dev.uncal.runtime.internal.put.locate;

import org.jspecify.annotations.NullMarked;
