/** The commands that take a program alone: check, desugar and optimize. */
@NullMarked
package dev.uncal.cli.internal.program;

import org.jspecify.annotations.NullMarked;
