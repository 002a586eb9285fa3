/** Checks a graph against a metamodel, and then edits of it in time proportional to what they touch. */
@NullMarked
package dev.uncal.formats.internal.schema.check;

import org.jspecify.annotations.NullMarked;
