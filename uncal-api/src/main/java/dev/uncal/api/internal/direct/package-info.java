/** Edits without a view: {@code set} and {@code apply}, which make parts of a source equal to wanted values. */
@NullMarked
package dev.uncal.api.internal.direct;

import org.jspecify.annotations.NullMarked;
