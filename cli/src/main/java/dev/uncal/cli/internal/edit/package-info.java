/** The edit command, which opens a view in the user's editor. */
@NullMarked
package dev.uncal.cli.internal.edit;

import org.jspecify.annotations.NullMarked;
