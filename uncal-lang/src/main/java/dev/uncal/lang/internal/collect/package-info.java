/** Collections of ints that cost no object for an entry. */
@NullMarked
package dev.uncal.lang.internal.collect;

import org.jspecify.annotations.NullMarked;
