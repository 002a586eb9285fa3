package dev.uncal.runtime.internal.put.explain;

import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.internal.spi.MatchTable;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.function.IntUnaryOperator;

/** A pattern whose matches an edit of the source changes: a usual reason for a broken law. */
record ChangedMatches(Code.Match match, int lost, int gained) {
    static Option<ChangedMatches> find(Evaluation today, Evaluation after, EditedGraph changed) {
        return today.run()
                .plan()
                .matches()
                .iterator()
                .filter(match -> match.document().isEmpty())
                .map(match -> {
                    Set<List<Object>> old = rows(today.run().matches().table(match), edge -> edge);
                    Set<List<Object>> now = rows(after.run().matches().table(match), changed::origin);
                    return new ChangedMatches(
                            match, old.diff(now).size(), now.diff(old).size());
                })
                .find(change -> change.lost + change.gained > 0);
    }

    /** Nodes keep their numbers in an edited graph, and edges do not. */
    private static Set<List<Object>> rows(MatchTable table, IntUnaryOperator oldNumber) {
        return List.range(0, table.size())
                .map(row -> List.range(0, table.parameters().size()).<Object>map(column -> {
                    MatchTable.Value value = table.get(row, column);
                    if (value instanceof MatchTable.Node held) {
                        return held.node();
                    }
                    return value instanceof MatchTable.Edge held ? oldNumber.applyAsInt(held.edge()) : value;
                }))
                .toSet();
    }

    String wording() {
        List<String> parts = List.of(Tuple.of("lose ", lost), Tuple.of("gain ", gained))
                .filter(part -> part._2() > 0)
                .map(part -> part._1() + part._2() + (part._2() == 1 ? " match" : " matches"));
        return "the pattern " + match.pattern() + " would " + parts.mkString(" and ");
    }
}
