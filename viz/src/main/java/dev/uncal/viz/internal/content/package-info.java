/** What there is to show of a graph: which part of it, and which edges stand out. */
@NullMarked
package dev.uncal.viz.internal.content;

import org.jspecify.annotations.NullMarked;
