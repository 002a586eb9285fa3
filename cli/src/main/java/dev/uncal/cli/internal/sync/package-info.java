/** The command that keeps two files consistent. */
@NullMarked
package dev.uncal.cli.internal.sync;

import org.jspecify.annotations.NullMarked;
