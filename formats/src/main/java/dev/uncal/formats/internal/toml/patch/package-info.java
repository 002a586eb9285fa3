/** Turns edits into small changes of a TOML text. */
@NullMarked
package dev.uncal.formats.internal.toml.patch;

import org.jspecify.annotations.NullMarked;
