package dev.uncal.casestudies.internal.bench;

import dev.uncal.casestudies.internal.Study;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.optimizer.internal.rule.Fusion;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.Locale;

/** Table 1 of Hidaka et al.'s paper on marker-directed optimization, as Markdown. */
final class Table1 {
    private static final String HEADER = """
            | Study | Level | Fusions: first / second / promoted | Edges built | Steps | Forward, ms | Speed-up | Backward, ms | Speed-up |
            |---|---|--:|--:|--:|--:|--:|--:|--:|
            """;

    private Table1() {}

    record Row(
            Study study,
            Level level,
            Map<Fusion, Integer> fusions,
            long edgesBuilt,
            long steps,
            Timing forward,
            Timing backward) {}

    /** A speed-up is over the same study's row for {@link Level#NONE}, which must be there. */
    static String markdown(List<Row> rows) {
        Map<Study, Row> baselines =
                rows.filter(row -> row.level() == Level.NONE).toMap(Row::study, row -> row);
        return HEADER
                + rows.map(row -> line(row, baselines.get(row.study()).get())).mkString();
    }

    private static String line(Row row, Row baseline) {
        return String.format(
                Locale.ROOT,
                "| %s | `%s` | %s | %,d | %,d | %s | %.2f | %s | %.2f |\n",
                row.level() == Level.NONE ? row.study().title() : "",
                row.level().name().toLowerCase(Locale.ROOT),
                List.of(Fusion.FIRST, Fusion.SECOND, Fusion.PROMOTED)
                        .map(kind -> row.fusions().getOrElse(kind, 0))
                        .mkString(" / "),
                row.edgesBuilt(),
                row.steps(),
                row.forward().show(),
                row.forward().speedUpOver(baseline.forward()),
                row.backward().show(),
                row.backward().speedUpOver(baseline.backward()));
    }
}
