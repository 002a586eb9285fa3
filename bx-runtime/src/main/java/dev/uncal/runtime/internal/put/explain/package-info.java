/** Says why a put is refused, and which other places it changes. */
@NullMarked
package dev.uncal.runtime.internal.put.explain;

import org.jspecify.annotations.NullMarked;
