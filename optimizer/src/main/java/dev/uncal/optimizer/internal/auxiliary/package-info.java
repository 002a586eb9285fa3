/** The rules that tidy up, so that others find their shapes. */
@NullMarked
package dev.uncal.optimizer.internal.auxiliary;

import org.jspecify.annotations.NullMarked;
