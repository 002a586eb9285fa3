/** Reads program text into core trees, and words its syntax errors. {@code Parsers} is the way in. */
@NullMarked
package dev.uncal.lang.internal.parse;

import org.jspecify.annotations.NullMarked;
