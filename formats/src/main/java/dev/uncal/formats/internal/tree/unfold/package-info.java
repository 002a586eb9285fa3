/** Lays any graph out as the objects, arrays and scalars of a tree. */
@NullMarked
package dev.uncal.formats.internal.tree.unfold;

import org.jspecify.annotations.NullMarked;
