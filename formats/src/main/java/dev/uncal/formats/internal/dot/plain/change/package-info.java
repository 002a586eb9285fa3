/** Works out what edits of the property graph mean for the DOT graph, which further edits they imply, and what DOT cannot hold. */
@NullMarked
package dev.uncal.formats.internal.dot.plain.change;

import org.jspecify.annotations.NullMarked;
