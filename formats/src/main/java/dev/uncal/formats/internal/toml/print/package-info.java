/** Writes TOML that has no old text: a view, or the new parts of a source. */
@NullMarked
package dev.uncal.formats.internal.toml.print;

import org.jspecify.annotations.NullMarked;
