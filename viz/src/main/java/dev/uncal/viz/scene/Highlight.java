package dev.uncal.viz.scene;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;

/**
 * How one edge stands out.
 *
 * @param former the label that it had before it was renamed
 * @param edit in a picture of edits, the one that was made to this very edge
 */
public record Highlight(EdgeStatus status, Option<Label> former, Option<Edit> edit) {
    /** An edge that does not stand out. */
    public static final Highlight NONE = of(EdgeStatus.PLAIN);

    /** A sign and a colour, and no more. */
    public static Highlight of(EdgeStatus status) {
        return new Highlight(status, Option.none(), Option.none());
    }
}
