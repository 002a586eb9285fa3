/** Rules that know which labels can leave a graph, and drop or shorten the searches in it. */
@NullMarked
package dev.uncal.optimizer.internal.labels;

import org.jspecify.annotations.NullMarked;
