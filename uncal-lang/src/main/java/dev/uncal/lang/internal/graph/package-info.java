/** The graph algorithms that modules share: ε-elimination and partition refinement. */
@NullMarked
package dev.uncal.lang.internal.graph;

import org.jspecify.annotations.NullMarked;
