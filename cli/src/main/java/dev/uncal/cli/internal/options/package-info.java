/** The options and operands of a command line, and how they are parsed. */
@NullMarked
package dev.uncal.cli.internal.options;

import org.jspecify.annotations.NullMarked;
