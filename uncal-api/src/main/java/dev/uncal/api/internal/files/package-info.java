/** Reads files, and replaces them all together or not at all. */
@NullMarked
package dev.uncal.api.internal.files;

import org.jspecify.annotations.NullMarked;
