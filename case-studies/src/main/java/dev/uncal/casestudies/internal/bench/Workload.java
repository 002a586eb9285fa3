package dev.uncal.casestudies.internal.bench;

import dev.uncal.casestudies.internal.Study;
import dev.uncal.casestudies.internal.data.Generator;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.spi.DocumentLoader;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.eval.Evaluator;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.UnstoredGraph;
import io.vavr.collection.List;
import java.util.stream.IntStream;

/** A study's compiled program, a generated source, and one rename in its view. */
final class Workload {
    static final Label RENAMED = Label.text("Renamed");

    private final Study study;
    private final Engine engine;
    private final Source source;
    private final Edit rename;

    Workload(Study study, Level level, int edges, long seed) {
        this.study = study;
        engine = new Engine(study.program(), level, DocumentLoader.NONE, Limits.DEFAULT);
        source = new UnstoredGraph(study.generator().generate(edges, seed));
        rename = new Edit.Rename(landmarkOf(engine.get(source).view()), RENAMED);
    }

    Evaluation forward() {
        Evaluation evaluation = engine.get(source);
        return study.buildsUnreadParts() ? DeepStack.call(() -> withUnreadParts(evaluation)) : evaluation;
    }

    /** Expands the target of every edge that the run has built, and of those that this builds in turn. */
    private static Evaluation withUnreadParts(Evaluation evaluation) {
        Evaluator run = evaluation.run();
        int first = evaluation.source().graph().edgeCount();
        for (int edge = first; edge < first + evaluation.edgesBuilt(); edge++) {
            run.firstEdge(run.target(edge));
        }
        return evaluation;
    }

    /** The whole put: get, carry the rename back, and verify by another get. */
    Outcome backward() {
        Evaluation today = forward();
        return engine.put(today, new ViewChange(today.view(), List.of(rename)), new PutPolicy(Law.DEFAULT))
                .getOrElseThrow(rejection -> UncalException.badInput(rejection.diagnostic()));
    }

    static int landmarkOf(Graph graph) {
        int landmark = graph.idOf(Label.text(Generator.LANDMARK));
        return IntStream.range(0, graph.edgeCount())
                .filter(edge -> graph.labelId(edge) == landmark)
                .findFirst()
                .orElseThrow();
    }
}
