/** Draws graphs: a graph becomes a picture model, then DOT, then SVG laid out by Graphviz, then perhaps a PNG. */
@NullMarked
package dev.uncal.viz.internal;

import org.jspecify.annotations.NullMarked;
