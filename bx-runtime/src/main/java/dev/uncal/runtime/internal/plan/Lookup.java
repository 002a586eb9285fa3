package dev.uncal.runtime.internal.plan;

import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * What an edge must have for a body to make anything of it: at the end of {@code path}, a label or a graph that is among
 * the {@code keys}. A run uses it to index a wide node, and still runs the whole body on what the index finds.
 *
 * @param path the label, if only one will do, of the edge itself and of each edge on the way down from it
 */
public record Lookup(List<Option<LabelCode.Constant>> path, Keys keys, Compared compared) {
    /** What is compared of the edge at the end of a path. */
    public enum Compared {
        LABEL,
        TARGET
    }

    /** What to look for, in the frame that applies the {@code rec}. */
    public sealed interface Keys {}

    /** The values of some expressions. */
    public record Values(List<LabelCode> labels) implements Keys {}

    /** What lies at the end of a path from the root of a graph; with an empty path, the graph itself. */
    public record Below(Code start, List<Option<LabelCode.Constant>> path) implements Keys {}

    /** The symbols with the text of some labels. */
    public record AsKeys(Below labels) implements Keys {}

    /** Those of the two sides of an {@code or}. */
    public record Both(Keys first, Keys second) implements Keys {}
}
