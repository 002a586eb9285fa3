/** The commands that edit files in one step. */
@NullMarked
package dev.uncal.cli.internal.direct;

import org.jspecify.annotations.NullMarked;
