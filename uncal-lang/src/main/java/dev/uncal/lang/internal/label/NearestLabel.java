package dev.uncal.lang.internal.label;

import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Finds the label that a user most likely meant, among those that a source or a schema has at some place. */
public final class NearestLabel {
    private NearestLabel() {}

    /** One of another kind with the same text, such as a key for a string, or else the one that is spelled most alike. */
    public static Option<Label> to(Label wanted, List<Label> present) {
        String text = Labels.spelling(wanted);
        List<Label> others = present.filter(label -> !label.equals(wanted));
        return spelled(text, others)
                .orElse(() ->
                        Spelling.nearest(text, others.map(Labels::spelling)).flatMap(near -> spelled(near, others)));
    }

    private static Option<Label> spelled(String text, List<Label> labels) {
        return labels.find(label -> Labels.spelling(label).equals(text));
    }
}
