/** The commands that take documents alone: convert, equiv and validate. */
@NullMarked
package dev.uncal.cli.internal.document;

import org.jspecify.annotations.NullMarked;
