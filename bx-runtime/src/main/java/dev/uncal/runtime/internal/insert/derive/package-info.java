/** Runs the program backward from a new view edge, to find what the source must have. */
@NullMarked
package dev.uncal.runtime.internal.insert.derive;

import org.jspecify.annotations.NullMarked;
