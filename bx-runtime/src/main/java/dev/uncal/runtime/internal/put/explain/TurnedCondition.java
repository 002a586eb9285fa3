package dev.uncal.runtime.internal.put.explain;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.internal.collect.Pairs;
import dev.uncal.runtime.internal.eval.Evaluator;
import dev.uncal.runtime.internal.eval.Frames;
import dev.uncal.runtime.internal.eval.Store;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.function.IntUnaryOperator;

/**
 * A condition of the program that an edit of the source turns the other way: the usual reason for a broken law.
 *
 * @param heldBefore its answer on the old source
 */
record TurnedCondition(Span span, boolean heldBefore) {
    /** Runs the program on both sources, and compares its decisions about the same edges. */
    static Option<TurnedCondition> find(Evaluation today, EditedGraph changed) {
        LongSet held = new LongOpenHashSet();
        LongSet failed = new LongOpenHashSet();
        today.rerun(today.source().graph(), (run, branch, frame, holds) -> {
            (holds ? held : failed).add(identity(run, branch.id(), frame, edge -> edge));
        });
        ArrayList<TurnedCondition> turned = new ArrayList<>();
        today.rerun(changed.graph(), (run, branch, frame, holds) -> {
            if (turned.isEmpty()
                    && (holds ? failed : held).contains(identity(run, branch.id(), frame, changed::origin))) {
                turned.add(new TurnedCondition(branch.condition(), !holds));
            }
        });
        return Option.ofOptional(turned.stream().findFirst());
    }

    /** A hash of a place in the program and the edges bound around it, which is the same in both runs. */
    private static long identity(Evaluator run, int maker, int frame, IntUnaryOperator oldNumber) {
        long hash = maker;
        for (int outer = frame; outer != Frames.ROOT; outer = run.frames().parent(outer)) {
            int edge = run.frames().edge(outer);
            int edgeMaker = run.store().edgeMaker(edge);
            int detail = run.store().detail(edge);
            long bound;
            if (edgeMaker == Store.SOURCE) {
                bound = oldNumber.applyAsInt(detail);
            } else if (run.plan().makers().get(edgeMaker) instanceof Code.Edge) {
                bound = identity(run, edgeMaker, detail, oldNumber);
            } else {
                bound = Pairs.of(edgeMaker, run.labelId(edge));
            }
            hash = HashCommon.murmurHash3(hash + 1) + bound;
        }
        return HashCommon.murmurHash3(hash + 1);
    }

    String wording() {
        return heldBefore ? "this condition would no longer hold" : "this condition would now hold";
    }
}
