/** Which parts of two graphs correspond, judged by structure alone. */
@NullMarked
package dev.uncal.runtime.internal.diff;

import org.jspecify.annotations.NullMarked;
