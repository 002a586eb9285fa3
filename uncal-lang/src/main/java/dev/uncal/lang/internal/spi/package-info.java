/** What the runtime needs besides its source: the files that a program names, and pattern languages. */
@NullMarked
package dev.uncal.lang.internal.spi;

import org.jspecify.annotations.NullMarked;
