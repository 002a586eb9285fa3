package dev.uncal.api.internal.explain;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.collection.Seq;

/** Labels in messages. */
final class LabelPhrases {

    private static final int LONGEST = 60;

    private LabelPhrases() {}

    static String kindOf(Label label) {
        return label instanceof Label.Symbol
                ? "the key " + quoted(label)
                : label instanceof Label.Bool || label == Label.NULL ? "the value " + label : Labels.describe(label);
    }

    /** As a query spells it, set off from the sentence. */
    static String quoted(Label label) {
        return label instanceof Label.Text ? label.toString() : code(label.toString());
    }

    static String code(String text) {
        return text.contains("`") ? text : "`" + text + "`";
    }

    /** The first few. */
    static String list(Seq<Label> labels) {
        StringBuilder line = new StringBuilder();
        int listed = 0;
        while (listed < labels.size() && line.length() < LONGEST) {
            line.append(listed == 0 ? "" : ", ")
                    .append(shortened(labels.get(listed++).toString()));
        }
        return listed < labels.size() ? line + " and " + (labels.size() - listed) + " more" : line.toString();
    }

    /** On one line. */
    static String shortened(String text) {
        String line = text.replaceAll("\\s*\\R\\s*", " ");
        return line.codePointCount(0, line.length()) <= LONGEST
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST - 3)) + "...";
    }

    static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
