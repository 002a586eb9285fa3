/** A typed tree compiled for running: one piece of code per input marker, variables in slots, and every output marker
 * resolved to the place where it leads. */
@NullMarked
package dev.uncal.runtime.internal.plan;

import org.jspecify.annotations.NullMarked;
