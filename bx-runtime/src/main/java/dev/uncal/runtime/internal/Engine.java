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
import dev.uncal.lang.internal.typing.MarkerInference;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.runtime.internal.plan.Plan;
import dev.uncal.runtime.internal.put.Putback;
import io.vavr.collection.SortedSet;
import io.vavr.control.Either;

/** A program, ready to run forward and backward on graphs. It is immutable. */
public final class Engine {
    private final TypedProgram program;
    private final Plan plan;
    private final DocumentLoader loader;
    private final Limits limits;

    public Engine(TypedProgram program, DocumentLoader loader, Limits limits) {
        this.program = program;
        this.plan = Plan.of(program);
        this.loader = loader;
        this.limits = limits;
    }

    public Evaluation get(Source source) {
        if (source.graph().root().isEmpty()) {
            throw UncalException.badInput(Diagnostic.of("the source has no root marked &, which $db would stand for")
                    .withNote("its input markers are "
                            + MarkerType.show(source.graph().inputs().keySet()))
                    .withHint("mark a node with &, or name one with --root"));
        }
        return new Evaluation(source, planFor(source.graph()), loader, limits);
    }

    /** The value of a program that does not use its source. */
    public Graph evaluateClosed() {
        GraphBuilder leaf = new GraphBuilder();
        leaf.setInput(Marker.DEFAULT, leaf.addNode());
        return get(new UnstoredGraph(leaf.build())).view();
    }

    /** The source edits that carry a change of the view back, verified; or why there are none. */
    public Either<Diagnostic, Outcome> put(Evaluation today, ViewChange change, PutPolicy policy) {
        return DeepStack.call(() -> Putback.attempt(today, change, policy));
    }

    /** Output markers in a source change the type of {@code $db}, and so the markers of the whole program. */
    private Plan planFor(Graph source) {
        SortedSet<Marker> holes = source.outputMarkers();
        return holes.isEmpty() ? plan : Plan.of(MarkerInference.check(program.program(), holes));
    }
}
