/** The commands that draw: render and trace. */
@NullMarked
package dev.uncal.cli.internal.picture;

import org.jspecify.annotations.NullMarked;
