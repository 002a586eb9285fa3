package dev.uncal.api;

import dev.uncal.lang.diagnostic.Span;
import io.vavr.control.Option;

/**
 * An edge of a source.
 *
 * @param edge its number in {@link Document#graph}
 * @param place where its label stands in the text
 */
public record SourceEdge(int edge, Option<Span> place) {}
