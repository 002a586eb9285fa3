/** Turns arguments into calls of the API, and its answers into output and exit codes. */
@NullMarked
package dev.uncal.cli.internal;

import org.jspecify.annotations.NullMarked;
