package dev.uncal.api.internal.roundtrip;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Locale;

/** Lays the answers out with a row for each place. Remarks become footnotes, so that the rows stay narrow. */
final class ResultTable {
    private Vector<List<String>> rows = Vector.of(List.of("place", "built at", "rename", "delete", "insert"));
    private Vector<String> remarks = Vector.empty();
    private int edits;

    void add(ViewPlace place, List<List<TrialResult>> answersByKind) {
        String builder =
                place.builder().map(span -> span.line() + ":" + span.column()).getOrElse("copied");
        rows = rows.append(List.of(place.path(), builder).appendAll(answersByKind.map(this::cell)));
        edits += answersByKind.map(List::size).sum().intValue();
    }

    private String cell(List<TrialResult> answers) {
        return answers.isEmpty()
                ? "-"
                : TrialResult.summary(answers).map(this::word).mkString(", ");
    }

    private String word(TrialResult answer) {
        String word = answer.verdict().name().toLowerCase(Locale.ROOT);
        if (answer.remark().isEmpty()) {
            return word;
        }
        remarks = remarks.contains(answer.remark()) ? remarks : remarks.append(answer.remark());
        return word + " [" + (remarks.indexOf(answer.remark()) + 1) + "]";
    }

    String render(int untriedPlaces, MixedTrials.Tally mixes, int breaches) {
        List<Integer> widths = List.range(0, rows.head().size())
                .map(column -> rows.map(row -> row.get(column).length()).max().get());
        Seq<String> grid =
                rows.map(row -> row.zipWith(widths, (cell, width) -> cell + " ".repeat(width - cell.length()))
                        .mkString("  ")
                        .stripTrailing());
        Seq<String> notes = remarks.zipWithIndex((remark, index) -> "[" + (index + 1) + "] " + remark);
        Seq<String> summary = List.of("Tried " + count(edits, "edit") + " at " + count(rows.size() - 1, "place")
                + (mixes.tried() > 0 ? ", and " + count(mixes.tried(), "set") + " of mixed edits" : "") + ": "
                + (breaches == 0 ? "the laws hold." : "a law was broken " + count(breaches, "time") + "."));
        if (mixes.tried() > 0) {
            summary = summary.append("Of those sets, " + mixes.refused() + (mixes.refused() == 1 ? " was" : " were")
                    + " refused. Hidden data was checked " + count(mixes.followed(), "time") + ".");
        }
        if (untriedPlaces > 0) {
            summary = summary.append(
                    "Left out " + count(untriedPlaces, "place") + " to stay quick; --samples N tries them all.");
        }
        return List.of(rows.size() > 1 ? grid : List.of("The view has no edges."), notes, summary)
                .filter(part -> !part.isEmpty())
                .map(part -> part.mkString("", "\n", "\n"))
                .mkString("\n");
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
