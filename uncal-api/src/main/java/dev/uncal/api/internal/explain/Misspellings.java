package dev.uncal.api.internal.explain;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.label.NearestLabel;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** Tells a misspelt label from one that is only like another. */
final class Misspellings {
    /** Shorter values that differ by a letter are as often two values as one misspelt. */
    private static final int SHORTEST_MISSPELT_VALUE = 5;

    private static final int MOST_COMPARED = 100_000;

    private Misspellings() {}

    static Option<Label> nearest(Label wanted, Seq<Label> labels) {
        return Labels.textOf(wanted) == null
                ? Option.none()
                : NearestLabel.to(wanted, labels.take(MOST_COMPARED).toList());
    }

    /** Suggests the nearest label, if one is near. */
    static Option<Advice> suggest(Advice advice, Label wanted, Seq<Label> labels) {
        return nearest(wanted, labels).map(near -> {
            String hint = "did you mean " + LabelPhrases.quoted(near) + "?";
            return isSlip(wanted, near) ? advice.mend(hint) : advice.hint(hint);
        });
    }

    /** {@code "v2"} is no slip for {@code "v1"}, nor {@code peerDependencies} for {@code devDependencies}. */
    private static boolean isSlip(Label wanted, Label near) {
        String written = Labels.spelling(wanted);
        String found = Labels.spelling(near);
        return written.equalsIgnoreCase(found)
                || ((near instanceof Label.Symbol || written.length() >= SHORTEST_MISSPELT_VALUE)
                        && digitsOf(written).equals(digitsOf(found))
                        && differInOnePlace(written, found));
    }

    /** In no more than two neighbouring characters. */
    private static boolean differInOnePlace(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int start = 0;
        while (start < shorter && a.regionMatches(true, start, b, start, 1)) {
            start++;
        }
        int end = 0;
        while (start + end < shorter && a.regionMatches(true, a.length() - 1 - end, b, b.length() - 1 - end, 1)) {
            end++;
        }
        return Math.max(a.length(), b.length()) - start - end <= 2;
    }

    private static String digitsOf(String text) {
        return text.replaceAll("\\D", "");
    }
}
