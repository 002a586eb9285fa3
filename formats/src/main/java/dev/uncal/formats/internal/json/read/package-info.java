/** Reads a whole JSON text, and says what is wrong with a bad one. */
@NullMarked
package dev.uncal.formats.internal.json.read;

import org.jspecify.annotations.NullMarked;
