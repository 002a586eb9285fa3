/** TOML, as a source and as a view. */
@NullMarked
package dev.uncal.formats.internal.toml;

import org.jspecify.annotations.NullMarked;
