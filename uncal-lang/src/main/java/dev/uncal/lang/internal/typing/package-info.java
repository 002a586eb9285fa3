/** Marker types: their rules, and the inference that checks a program against them. */
@NullMarked
package dev.uncal.lang.internal.typing;

import org.jspecify.annotations.NullMarked;
