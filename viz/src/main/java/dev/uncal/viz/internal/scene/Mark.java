package dev.uncal.viz.internal.scene;

import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;

/**
 * How one edge stands out.
 *
 * @param former the label that it had before it was renamed
 */
public record Mark(Tone tone, Option<Label> former) {
    public static final Mark NONE = of(Tone.PLAIN);

    public static Mark of(Tone tone) {
        return new Mark(tone, Option.none());
    }
}
