/** Writes a sketch as SVG, PNG, DOT or a content. */
@NullMarked
package dev.uncal.viz.internal.paint;

import org.jspecify.annotations.NullMarked;
