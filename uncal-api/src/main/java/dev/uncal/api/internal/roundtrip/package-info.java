/** Tries generated edits on a view, to tell what can be edited and to check the laws. */
@NullMarked
package dev.uncal.api.internal.roundtrip;

import org.jspecify.annotations.NullMarked;
