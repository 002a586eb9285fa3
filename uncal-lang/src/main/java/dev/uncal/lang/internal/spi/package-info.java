/** Where the modules meet: what the runtime knows of a file, and what a format offers. */
@NullMarked
package dev.uncal.lang.internal.spi;

import org.jspecify.annotations.NullMarked;
