package dev.uncal.runtime.internal;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.spi.DocumentLoader;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.testing.RandomGraphs;
import dev.uncal.lang.testing.RandomPrograms;
import dev.uncal.lang.testing.RandomQueries;
import dev.uncal.lang.testing.TestGraphs;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.run.UnstoredGraph;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Random;

/** A view edit that is known to have a source: it is what one change to one source edge did to the view. */
record OneEdit(TypedProgram program, Graph source, Edit cause, ViewChange change) {
    enum Kind {
        RENAME,
        DELETE,
        INSERT
    }

    /** Nothing if the view stays as it is, or changes in several places. */
    static Option<OneEdit> next(Random random) {
        TypedProgram program = random.nextBoolean()
                ? Runs.typedQuery(RandomQueries.next(random))
                : Runs.typed(Printer.print(RandomPrograms.next(random)));
        Graph source = RandomGraphs.next(random);
        if (source.edgeCount() == 0) {
            return Option.none();
        }
        Edit cause = change(source, random);
        Graph before = Runs.get(program, source).view();
        Graph after = Runs.get(program, new EditedGraph(source, List.of(cause)).graph())
                .view();
        GraphDiff diff = GraphDiff.byStructure(before, after, Pairing.Mode.BY_VALUE, Order.NONE);
        int edits = diff.edits()
                .count(edit -> !(edit instanceof Edit.Insert insert)
                        || insert.source() < diff.base().nodeCount());
        return Option.when(
                edits == 1 && diff.sameMarkers() && !Bisimulation.equivalent(before, after),
                () -> new OneEdit(program, source, cause, new ViewChange(diff.base(), diff.edits())));
    }

    private static Edit change(Graph source, Random random) {
        int edge = random.nextInt(source.edgeCount());
        return switch (random.nextInt(3)) {
            case 0 -> new Edit.Rename(edge, RandomGraphs.label(random));
            case 1 -> new Edit.Delete(edge);
            default ->
                new Edit.Insert(
                        random.nextInt(source.nodeCount()),
                        RandomGraphs.label(random),
                        source.nodeCount(),
                        Edit.Insert.LAST);
        };
    }

    Kind kind() {
        Edit edit = change.edits().head();
        return edit instanceof Edit.Rename ? Kind.RENAME : edit instanceof Edit.Delete ? Kind.DELETE : Kind.INSERT;
    }

    Graph editedView() {
        return new EditedGraph(change.base(), change.edits()).graph();
    }

    Either<Rejection, Outcome> put(Level level, PutPolicy policy) {
        Engine engine = new Engine(program, level, DocumentLoader.NONE, Limits.DEFAULT);
        return engine.put(engine.get(new UnstoredGraph(source)), change, policy);
    }

    @Override
    public String toString() {
        return Printer.print(program.program()) + "\non " + TestGraphs.show(source) + "\nafter " + cause + "\nview "
                + TestGraphs.show(change.base()) + "\n" + change.edits();
    }
}
