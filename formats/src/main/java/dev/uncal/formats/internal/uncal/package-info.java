/** Graphs stored as closed UnCAL expressions. Those made of constructors alone can be patched. */
@NullMarked
package dev.uncal.formats.internal.uncal;

import org.jspecify.annotations.NullMarked;
