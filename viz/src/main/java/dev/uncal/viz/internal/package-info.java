/**
 * Draws graphs. A graph becomes a {@code Picture}, Graphviz finds a {@code Layout} for it, and a {@code Painter} puts
 * both on an SVG or PNG {@code Canvas}. Graphviz is told the size of each text and never the text, so no label can
 * steer it, and a picture does not depend on the fonts of the machine.
 */
@NullMarked
package dev.uncal.viz.internal;

import org.jspecify.annotations.NullMarked;
