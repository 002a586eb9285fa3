/** Edits to a tree of maps, arrays and scalars: the edited tree, what it cannot hold, and whether a text holds it. */
@NullMarked
package dev.uncal.formats.internal.tree.edit;

import org.jspecify.annotations.NullMarked;
