/** Reads a tree as the view that it was written from. */
@NullMarked
package dev.uncal.formats.internal.tree.view;

import org.jspecify.annotations.NullMarked;
