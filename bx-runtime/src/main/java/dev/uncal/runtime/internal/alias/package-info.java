/** Lets a put replace one alias of a shared value, and leave the anchor and the other aliases as they are. */
@NullMarked
package dev.uncal.runtime.internal.alias;

import org.jspecify.annotations.NullMarked;
