/** Asks Graphviz for positions. It is told the size of each text and never the text, so no label can steer it. */
@NullMarked
package dev.uncal.viz.internal.layout;

import org.jspecify.annotations.NullMarked;
