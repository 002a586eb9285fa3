/** A source with edits that are still being chosen, and what the source itself shows of how it is meant to look. */
@NullMarked
package dev.uncal.runtime.internal.draft;

import org.jspecify.annotations.NullMarked;
