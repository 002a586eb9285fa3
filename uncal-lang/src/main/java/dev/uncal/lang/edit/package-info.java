/** Edits to a graph, and the graph that they give. */
@NullMarked
package dev.uncal.lang.edit;

import org.jspecify.annotations.NullMarked;
