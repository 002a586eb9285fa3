/** A model space as a graph, and graphs as model spaces. */
@NullMarked
package dev.uncal.vtcl.internal.exchange;

import org.jspecify.annotations.NullMarked;
