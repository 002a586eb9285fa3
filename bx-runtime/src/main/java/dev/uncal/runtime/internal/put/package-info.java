/** Backward evaluation: from edits of a view to edits of its source, verified by running the program again. */
@NullMarked
package dev.uncal.runtime.internal.put;

import org.jspecify.annotations.NullMarked;
