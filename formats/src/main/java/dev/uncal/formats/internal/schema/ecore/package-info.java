/** Reads metamodels from Ecore files, through EMF. */
@NullMarked
package dev.uncal.formats.internal.schema.ecore;

import org.jspecify.annotations.NullMarked;
