/**
 * Pictures of graphs, documents, views and edits. A {@link dev.uncal.viz.Picture} says what to show, and gives it as DOT,
 * SVG, PNG or a {@link dev.uncal.viz.scene.Scene} with the position of every node and edge.
 */
@NullMarked
package dev.uncal.viz;

import org.jspecify.annotations.NullMarked;
