/** Writes a view as ordinary DOT, and turns changes of such a file back into edits of the view. */
@NullMarked
package dev.uncal.formats.internal.dot.plain.view;

import org.jspecify.annotations.NullMarked;
