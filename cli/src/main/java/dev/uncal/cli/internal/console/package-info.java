/** Standard streams, the progress line and exit codes. */
@NullMarked
package dev.uncal.cli.internal.console;

import org.jspecify.annotations.NullMarked;
