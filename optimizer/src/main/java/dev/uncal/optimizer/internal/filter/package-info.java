/** Rules that test a condition before the loops that it does not depend on. */
@NullMarked
package dev.uncal.optimizer.internal.filter;

import org.jspecify.annotations.NullMarked;
