/** The commands that take a view and put it back: get, put and roundtrip. */
@NullMarked
package dev.uncal.cli.internal.view;

import org.jspecify.annotations.NullMarked;
