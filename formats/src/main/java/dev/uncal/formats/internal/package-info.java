/** Finds the format of a file. The formats themselves are in the packages below. */
@NullMarked
package dev.uncal.formats.internal;

import org.jspecify.annotations.NullMarked;
