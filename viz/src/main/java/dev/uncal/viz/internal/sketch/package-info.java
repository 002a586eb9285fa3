/** Turns a graph into shapes, captions and colours, which have no positions yet. */
@NullMarked
package dev.uncal.viz.internal.sketch;

import org.jspecify.annotations.NullMarked;
