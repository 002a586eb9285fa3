/** The marker-directed optimizer of Hidaka et al. (LOPSTR 2011): its levels, its driver, and the record of what it did. */
@NullMarked
package dev.uncal.optimizer.internal;

import org.jspecify.annotations.NullMarked;
