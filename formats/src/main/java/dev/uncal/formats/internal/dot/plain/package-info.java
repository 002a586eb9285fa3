/**
 * Ordinary DOT files as property graphs. A {@code DotModel} is what a text says, a {@code ChangePlan} what it should say
 * after some edits, and a {@code DotView} what a view says.
 */
@NullMarked
package dev.uncal.formats.internal.dot.plain;

import org.jspecify.annotations.NullMarked;
