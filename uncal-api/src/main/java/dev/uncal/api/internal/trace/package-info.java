/** Runs that are made to be drawn. This package stands on the public API, which does not know it. */
@NullMarked
package dev.uncal.api.internal.trace;

import org.jspecify.annotations.NullMarked;
