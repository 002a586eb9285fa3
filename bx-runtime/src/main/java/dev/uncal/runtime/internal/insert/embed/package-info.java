/** Meets what a derivation demands, with old edges of the source and with new ones. */
@NullMarked
package dev.uncal.runtime.internal.insert.embed;

import org.jspecify.annotations.NullMarked;
