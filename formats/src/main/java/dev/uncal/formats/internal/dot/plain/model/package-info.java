/** What an ordinary DOT text says, with the meaning that Graphviz gives it, and the property graph that shows this. */
@NullMarked
package dev.uncal.formats.internal.dot.plain.model;

import org.jspecify.annotations.NullMarked;
