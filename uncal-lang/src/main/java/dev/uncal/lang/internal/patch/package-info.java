/** Items that move between lists or blocks with their comments. */
@NullMarked
package dev.uncal.lang.internal.patch;

import org.jspecify.annotations.NullMarked;
