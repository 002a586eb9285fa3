package dev.uncal.viz.internal.report;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.provenance.Witness;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.viz.internal.Pictures;
import dev.uncal.viz.internal.scene.Mark;
import dev.uncal.viz.internal.scene.Scene;
import dev.uncal.viz.internal.scene.Tone;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.BitSet;

/** Where the edges of a view come from, by the program as written, and so what can be done to them. */
record Lineage(Evaluation written) {
    private static final int MOST_EDGES = 500;

    Scene view() {
        return Scene.of(written.view(), Integer::toString)
                .marked(edge -> Mark.of(toneOf(edge)))
                .focused(focus -> focus.ofAtMost(MOST_EDGES));
    }

    /** A source too large to draw is cut down to what the drawn part of the view comes from. */
    Scene within(Scene source) {
        BitSet behind = new BitSet();
        Pictures.edgesOf(view())
                .forEach(edge -> witnesses(edge)
                        .flatMap(Witness::edges)
                        .appendAll(origins(edge))
                        .forEach(behind::set));
        return source.graph().edgeCount() <= MOST_EDGES
                ? source
                : source.focused(focus -> focus.around(source.graph(), behind));
    }

    Tone toneOf(int edge) {
        Origin origin = written.originOf(edge);
        if (origin.isCopied()) {
            return Tone.COPIED;
        } else if (origin.reads(source -> true)) {
            return Tone.COMPUTED;
        }
        return written.anyWitness(edge, source -> true) ? Tone.CONSTANT : Tone.FIXED;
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
