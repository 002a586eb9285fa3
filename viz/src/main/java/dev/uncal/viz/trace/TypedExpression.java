package dev.uncal.viz.trace;

import dev.uncal.lang.diagnostic.Span;

/**
 * One expression of a program.
 *
 * @param depth how many expressions lie around it
 * @param head its text, with an ellipsis for each expression inside it
 * @param markerType its input and output markers, such as <code>({&amp;}, {})</code>
 */
public record TypedExpression(int depth, String head, String markerType, Span place) {}
