/** Changes the text to say what was planned: first its nodes, edges and subgraphs, then their attributes. */
@NullMarked
package dev.uncal.formats.internal.dot.plain.patch;

import org.jspecify.annotations.NullMarked;
