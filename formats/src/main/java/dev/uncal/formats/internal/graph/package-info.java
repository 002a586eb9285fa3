/** What all formats need to know of a graph: what is reachable, and whether a patched text holds the intended one. */
@NullMarked
package dev.uncal.formats.internal.graph;

import org.jspecify.annotations.NullMarked;
