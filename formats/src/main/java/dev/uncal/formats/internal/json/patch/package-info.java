/** Writes edits into a JSON text, and keeps its layout and comments. */
@NullMarked
package dev.uncal.formats.internal.json.patch;

import org.jspecify.annotations.NullMarked;
