/** Marked DOT: edges carry labels, and the labels of nodes carry markers. It is read, written and patched here. */
@NullMarked
package dev.uncal.formats.internal.dot;

import org.jspecify.annotations.NullMarked;
