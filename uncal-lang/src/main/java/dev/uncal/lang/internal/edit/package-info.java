/** Changes to a graph's edges: what a put finds in a view, and what it asks of a source. */
@NullMarked
package dev.uncal.lang.internal.edit;

import org.jspecify.annotations.NullMarked;
