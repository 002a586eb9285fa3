package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * What could be made of a text that may have mistakes.
 *
 * @param tree of the text without them. Whatever stands in for a missing part has an empty span, and a variable there has
 *     an empty name. There is none if the text is past a limit, or too long to repair.
 * @param mistakes one message for each
 */
public record Parsed<T>(Option<T> tree, List<Diagnostic> mistakes) {}
