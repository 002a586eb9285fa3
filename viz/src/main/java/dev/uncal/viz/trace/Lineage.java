package dev.uncal.viz.trace;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.provenance.Witness;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.viz.Picture;
import dev.uncal.viz.scene.EdgeStatus;
import dev.uncal.viz.scene.Highlight;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Where the edges of a view come from, by the program as written, and so what can be done to them. */
record Lineage(Evaluation written) {
    private static final int MOST_EDGES = 500;

    Picture view() {
        return Picture.of(written.view())
                .withHighlights(edge -> Highlight.of(statusOf(edge)))
                .withMaxEdges(MOST_EDGES);
    }

    /** A source too large to draw is cut down to what the drawn part of the view comes from. */
    Picture within(Picture source) {
        return source.graph().edgeCount() <= MOST_EDGES
                ? source
                : source.near(view().shownEdges()
                        .flatMap(edge -> witnesses(edge).flatMap(Witness::edges).appendAll(origins(edge))));
    }

    EdgeStatus statusOf(int edge) {
        Origin origin = written.originOf(edge);
        if (origin.isCopied()) {
            return EdgeStatus.COPIED;
        } else if (origin.reads(source -> true)) {
            return EdgeStatus.COMPUTED;
        }
        return written.anyWitness(edge, source -> true) ? EdgeStatus.CONSTANT : EdgeStatus.FIXED;
    }

    /** The source edges that the label is copied or computed from. */
    List<Integer> origins(int edge) {
        return List.ofAll(written.originOf(edge).sourceEdges());
    }

    List<Witness> witnesses(int edge) {
        return written.witnessesOf(edge);
    }

    /** The constructor of the edge, or else that of the nearest edge above it, which leads to the copied part. */
    Option<Span> expression(int edge, SpanningTree tree) {
        for (int above = edge;
                above != SpanningTree.NONE;
                above = tree.entry(written.view().source(above))) {
            Option<Code.Edge> built = written.constructorOf(above);
            if (built.isDefined()) {
                return Option.some(
                        above == edge ? built.get().span() : built.get().targetSpan());
            }
        }
        return Option.none();
    }
}
