/** What labels can compute and how they compare: one definition for the evaluator and for rewriting. */
@NullMarked
package dev.uncal.lang.internal.label;

import org.jspecify.annotations.NullMarked;
