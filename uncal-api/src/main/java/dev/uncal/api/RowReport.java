package dev.uncal.api;

import dev.uncal.api.internal.explain.RowCounter;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** How the rows of a get fared in each clause. {@code toString} is the table of {@code get --explain}, whose wording may change. */
public final class RowReport {
    private final Seq<ClauseRows> clauses;

    RowReport(List<RowCounter.Counted> steps) {
        clauses = steps.groupBy(RowCounter.Counted::clause)
                .values()
                .map(RowReport::clauseOf)
                .toList();
    }

    private static ClauseRows clauseOf(List<RowCounter.Counted> steps) {
        RowCounter.Counted first = steps.head();
        List<ClauseRows> parts = steps.map(step ->
                new ClauseRows(step.query(), step.step(), step.in(), step.out(), step.unmatched(), List.empty()));
        return new ClauseRows(
                first.query(),
                first.clause(),
                first.in(),
                steps.last().out(),
                steps.map(RowCounter.Counted::unmatched).sum().longValue(),
                parts.size() > 1 ? parts : List.empty());
    }

    /** Each query's clauses in the order in which rows pass them. An update's path is its first clause. UnCAL has none. */
    public Seq<ClauseRows> clauses() {
        return clauses;
    }

    @Override
    public String toString() {
        if (clauses.isEmpty()) {
            return "the program has no clauses whose rows could be counted\n";
        }
        Seq<ClauseRows> lines = clauses.flatMap(clause -> clause.parts().prepend(clause));
        int width = lines.flatMap(line -> List.of(line.in(), line.out()))
                .map(count -> shown(count).length())
                .max()
                .get();
        String format = "  %" + width + "s → %-" + width + "s  %s\n";
        StringBuilder table = new StringBuilder();
        clauses.groupBy(ClauseRows::query).forEach((query, ofQuery) -> {
            table.append(query).append(": ").append(RowCounter.lineOf(query)).append('\n');
            for (ClauseRows clause : ofQuery) {
                table.append(line(format, clause, ""));
                clause.parts().forEach(part -> table.append(line(format, part, "  ")));
            }
        });
        if (lines.exists(line -> line.out().isEmpty())) {
            table.append("note: ? stands for a count that would cost far more than the get\n");
        }
        clauses.forEach(clause -> hints(clause).forEach(hint -> table.append("help: " + hint + "\n")));
        return table.toString();
    }

    private static String line(String format, ClauseRows rows, String indent) {
        return format.formatted(shown(rows.in()), shown(rows.out()), indent + RowCounter.lineOf(rows.clause()));
    }

    private static Seq<String> hints(ClauseRows clause) {
        String text = RowCounter.lineOf(clause.clause());
        String remedy = clause.parts().isEmpty() && text.startsWith("{")
                ? "write `optional " + text + "`"
                : "move it to an `optional` clause of its own";
        return (clause.parts().isEmpty() ? List.of(clause) : clause.parts())
                .filter(part -> part.unmatched() > 0 && part.in().exists(in -> in > part.unmatched()))
                .map(part -> "`" + RowCounter.lineOf(part.clause()) + "` drops " + part.unmatched() + " of "
                        + part.in().get() + " rows; to keep them, " + remedy);
    }

    private static String shown(Option<Long> count) {
        return count.map(String::valueOf).getOrElse("?");
    }
}
