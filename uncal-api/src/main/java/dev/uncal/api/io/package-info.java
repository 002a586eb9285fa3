/** Reads files within limits, and writes several files all together or not at all. */
@NullMarked
package dev.uncal.api.io;

import org.jspecify.annotations.NullMarked;
