/** What all formats need to know of a graph: what is reachable, which edge has a label, and what a text can hold. */
@NullMarked
package dev.uncal.formats.internal.graph;

import org.jspecify.annotations.NullMarked;
