/**
 * Ordinary DOT files as property graphs. An {@code Outline} is what a text says, a {@code Revision} what it should say
 * after some edits, and a {@code Sketch} what a view says.
 */
@NullMarked
package dev.uncal.formats.internal.dot.plain;

import org.jspecify.annotations.NullMarked;
