/** How a put ends: with lawful edits, or with the reason why there are none. */
@NullMarked
package dev.uncal.runtime.internal.outcome;

import org.jspecify.annotations.NullMarked;
