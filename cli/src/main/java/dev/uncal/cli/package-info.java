/** The entry point of the uncal command. */
@NullMarked
package dev.uncal.cli;

import org.jspecify.annotations.NullMarked;
