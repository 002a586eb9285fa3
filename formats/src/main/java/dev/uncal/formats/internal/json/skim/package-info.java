/** Reads only the part of a JSON text that a query can reach. */
@NullMarked
package dev.uncal.formats.internal.json.skim;

import org.jspecify.annotations.NullMarked;
