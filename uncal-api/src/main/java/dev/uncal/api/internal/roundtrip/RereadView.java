package dev.uncal.api.internal.roundtrip;

import dev.uncal.lang.graph.Graph;
import io.vavr.control.Option;

/**
 * What a user gets from a source file.
 *
 * @param getPutBreach what goes wrong when the view is written, read and put back unedited
 */
public record RereadView(Graph view, Option<String> getPutBreach) {}
