/** Edits that keep a text's layout: the items of lists, with their separators, lines and comments. */
@NullMarked
package dev.uncal.lang.format.layout;

import org.jspecify.annotations.NullMarked;
