package dev.uncal.runtime.internal;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.spi.DocumentLoader;
import dev.uncal.lang.internal.spi.Source;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.syntax.TreeMapper;
import dev.uncal.lang.internal.text.Spelling;
import dev.uncal.lang.internal.typing.MarkerInference;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.optimizer.internal.Optimizer;
import dev.uncal.optimizer.internal.Rewriting;
import dev.uncal.runtime.internal.eval.Evaluator;
import dev.uncal.runtime.internal.eval.Observer;
import dev.uncal.runtime.internal.identity.IdentityLaw;
import dev.uncal.runtime.internal.identity.UnusedKeys;
import dev.uncal.runtime.internal.plan.JoinConditions;
import dev.uncal.runtime.internal.plan.Plan;
import dev.uncal.runtime.internal.plan.Probe;
import dev.uncal.runtime.internal.plan.Recursion;
import dev.uncal.runtime.internal.put.Putback;
import dev.uncal.runtime.internal.trace.Tracer;
import io.vavr.Lazy;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.collection.SortedSet;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/** A program, ready to run forward and backward on graphs. It is immutable. */
public final class Engine {
    private final TypedProgram program;
    private final Level level;
    private final Plans plans;
    private final DocumentLoader loader;
    private final Limits limits;

    public Engine(TypedProgram program, Level level, DocumentLoader loader, Limits limits) {
        this(program, level, Plans.of(program, level), loader, limits);
    }

    private Engine(TypedProgram program, Level level, Plans plans, DocumentLoader loader, Limits limits) {
        this.program = program;
        this.level = level;
        this.plans = plans;
        this.loader = loader;
        this.limits = limits;
    }

    /** An engine that shares this one's plans, so that the program is optimized once. */
    public Engine withLoader(DocumentLoader other) {
        return new Engine(program, level, plans, other, limits);
    }

    public TypedProgram program() {
        return program;
    }

    /** The intermediate graphs of the optimized program. */
    public Tracer.Trace trace(Source source, IntFunction<String> nodeNames, boolean entersBodies, int mostStages) {
        Probe.Probed probed =
                Probe.of(plansFor(source.graph()).rewriting().get().program());
        Evaluator run = new Evaluator(probed.plan(), source.graph(), loader, limits, Observer.NONE);
        return DeepStack.call(() -> new Tracer(run, nodeNames, entersBodies, mostStages).trace(probed.program()));
    }

    /** What runs on a source without output markers. */
    public Rewriting rewriting() {
        return plans.rewriting().get();
    }

    public Evaluation get(Source source) {
        if (source.graph().root().isEmpty()) {
            throw UncalException.badInput(Diagnostic.of("the source has no root marked &, which $db would stand for")
                    .withNote("its input markers are "
                            + MarkerType.show(source.graph().inputs().keySet()))
                    .withHint("mark a node with &, or name one with --root"));
        }
        return new Evaluation(source, plansFor(source.graph()).optimized().get(), loader, limits);
    }

    /** The value of a program that does not use its source. */
    public Graph evaluateClosed() {
        GraphBuilder leaf = new GraphBuilder();
        leaf.setInput(Marker.DEFAULT, leaf.addNode());
        return get(new UnstoredGraph(leaf.build())).view();
    }

    /** The source edits that carry a change of the view back, verified; or why there are none. */
    public Either<Rejection, Outcome> put(Evaluation today, ViewChange change, PutPolicy policy) {
        PutPolicy settled = settle(policy);
        if (change.objection().isDefined()) {
            return Either.left(new Rejection(change.objection().get(), HashMap.empty()));
        }
        if (change.edits().isEmpty()) {
            return Either.right(new Outcome(List.empty(), List.empty(), today));
        }
        boolean needsBindings = IdentityLaw.hasDoubts(change)
                || !JoinConditions.in(plans.written().get()).isEmpty();
        return DeepStack.call(() -> (isAsWritten(today) || needsBindings
                                ? Option.<Outcome>none()
                                : Putback.attemptCopies(today, change, settled))
                        .<Either<Rejection, Outcome>>map(Either::right)
                        .getOrElse(() -> new IdentityLaw(asWritten(today)).put(change, settled)))
                .map(outcome -> outcome.withWarnings(
                        UnusedKeys.warning(settled.keys(), change.base()).toList()));
    }

    private boolean isAsWritten(Evaluation run) {
        return TreeMapper.same(run.run().plan(), plans.written().get());
    }

    /** The policy that a put follows: the user's, completed by the program's comments. */
    public PutPolicy settle(PutPolicy policy) {
        for (String variable : policy.namedVariables()) {
            Set<String> bound = List.ofAll(plans.written().get().recursions())
                    .flatMap(Recursion::writtenVariables)
                    .toSortedSet();
            if (!bound.contains(variable)) {
                throw UncalException.badInput(
                        Diagnostic.of("no edge of the source is bound to $" + variable + " in this program")
                                .withHint(Spelling.nearest(variable, bound)
                                        .map(near -> "did you mean $" + near + "?")
                                        .getOrElse("name a variable of a pattern or a rec")));
            }
        }
        return policy.orElse(program.program().directives());
    }

    /** Searches and refusals use the program as written, so that optimization never shows. */
    public Evaluation asWritten(Evaluation today) {
        return isAsWritten(today)
                ? today
                : new Evaluation(
                        today.source(),
                        plansFor(today.source().graph()).written().get(),
                        loader,
                        limits);
    }

    /** Output markers in a source change the type of {@code $db}, and so the markers of the whole program. */
    private Plans plansFor(Graph source) {
        SortedSet<Marker> holes = source.outputMarkers();
        return holes.isEmpty() ? plans : Plans.of(MarkerInference.check(program.program(), holes), level);
    }

    private record Plans(Lazy<Rewriting> rewriting, Lazy<Plan> written, Lazy<Plan> optimized) {
        static Plans of(TypedProgram program, Level level) {
            Lazy<Rewriting> rewriting = Lazy.of(() -> Optimizer.rewrite(program, level));
            Lazy<Plan> written = Lazy.of(() -> Plan.of(program, Plan.Purpose.PUT));
            return new Plans(rewriting, written, Lazy.of(() -> {
                Plan lean = Plan.of(rewriting.get().program(), Plan.Purpose.GET);
                // Where it would gain nothing, one run serves both the view and any put.
                boolean gains = !rewriting.get().steps().isEmpty()
                        || lean.recursions().stream().anyMatch(Recursion::isSearch);
                return gains ? lean : written.get();
            }));
        }
    }
}
