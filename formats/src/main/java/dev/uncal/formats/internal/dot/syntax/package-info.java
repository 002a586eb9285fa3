/** The whole DOT language, read as a stream of statements with their offsets. It gives no meaning to attributes. */
@NullMarked
package dev.uncal.formats.internal.dot.syntax;

import org.jspecify.annotations.NullMarked;
