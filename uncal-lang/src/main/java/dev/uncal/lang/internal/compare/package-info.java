/** Checks that a patched file holds the graph that was meant. */
@NullMarked
package dev.uncal.lang.internal.compare;

import org.jspecify.annotations.NullMarked;
