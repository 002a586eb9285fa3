/** Reads TOML into a tree that knows where each key, value and comment stands. */
@NullMarked
package dev.uncal.formats.internal.toml.syntax;

import org.jspecify.annotations.NullMarked;
