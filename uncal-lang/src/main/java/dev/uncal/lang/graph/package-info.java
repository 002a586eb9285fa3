/** Edge-labelled graphs with markers, the values that every transformation reads and writes. */
@NullMarked
package dev.uncal.lang.graph;

import org.jspecify.annotations.NullMarked;
