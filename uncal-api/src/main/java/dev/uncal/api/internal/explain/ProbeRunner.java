package dev.uncal.api.internal.explain;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Reach;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.typing.MarkerInference;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.internal.unql.tree.Template;
import dev.uncal.optimizer.internal.reach.ReachAnalysis;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Runs probes, within a budget in proportion to the get. A prefix of the clauses can cost far more than all of them, as
 * when a join lacks its condition. A probe that fails or costs too much has no answer.
 */
final class ProbeRunner {
    private static final long STEPS_FOR_FREE = 1_000_000;
    private static final int PROBES_AT_FULL_COST = 3;

    /** Compiling a probe takes about as long as this many steps for each character of the query. */
    private static final int STEPS_PER_CHARACTER = 10;

    private final QueryRun run;
    private final long mostSteps;
    private long stepsLeft;

    ProbeRunner(QueryRun run) {
        this.run = run;
        mostSteps = STEPS_FOR_FREE + 4 * (run.get().steps() + run.edges());
        stepsLeft = PROBES_AT_FULL_COST * (mostSteps + 3 * STEPS_FOR_FREE);
    }

    boolean compiles(Template probe) {
        return compile(probe).isDefined();
    }

    /** A source on which these probes give what they give on the whole. */
    Source sourceFor(Supplier<List<Template>> probes) {
        if (!run.readAnExcerpt()) {
            return run.get().source();
        }
        return run.excerpts()
                .apply(() -> compile(new Template.Union(probes.get(), run.body().span()))
                        .map(ReachAnalysis::of)
                        .getOrElse(() -> new Reach(Reach.ALL, List.empty())));
    }

    Option<Boolean> isEmpty(Template probe, Source source) {
        return view(Probes.ifEmpty(probe), source).map(answer -> answer.edgeCount() > 0);
    }

    Option<Graph> view(Template probe, Source source) {
        long allowed = Math.min(mostSteps, stepsLeft);
        if (allowed <= 0) {
            return Option.none();
        }
        stepsLeft -= (long) STEPS_PER_CHARACTER * run.queryLength();
        return compile(probe).flatMap(program -> {
            try {
                Evaluation answer = run.engine().getOther(program, source, allowed);
                stepsLeft -= answer.steps();
                return Option.some(answer.view());
            } catch (UncalException unanswered) {
                stepsLeft -= allowed;
                return Option.none();
            }
        });
    }

    private Option<TypedProgram> compile(Template probe) {
        try {
            return Option.some(MarkerInference.check(
                    run.query().translate(probe), run.get().source().graph().outputMarkers()));
        } catch (UncalException unbound) {
            return Option.none();
        }
    }
}
