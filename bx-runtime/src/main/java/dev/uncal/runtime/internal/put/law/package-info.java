/** Runs the program on an edited source, and judges the new view. */
@NullMarked
package dev.uncal.runtime.internal.put.law;

import org.jspecify.annotations.NullMarked;
