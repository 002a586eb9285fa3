package dev.uncal.runtime.internal.put.explain;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.internal.collect.Pairs;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.runtime.internal.eval.Evaluator;
import dev.uncal.runtime.internal.eval.Frames;
import dev.uncal.runtime.internal.eval.Store;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.provenance.Provenance;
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
record TurnedCondition(Code.Branch branch, boolean heldBefore) {
    /** Runs the program on both sources, and compares its decisions about the same edges. */
    static Option<TurnedCondition> find(Evaluation today, EditedGraph changed) {
        LongSet held = new LongOpenHashSet();
        LongSet failed = new LongOpenHashSet();
        today.rerun(today.source().graph(), (run, branch, frame, holds) -> {
            (holds ? held : failed).add(identity(run, branch.id(), frame, edge -> edge));
        });
        ArrayList<TurnedCondition> turned = new ArrayList<>();
        today.rerun(changed.graph(), (run, branch, frame, holds) -> {
            // That an optional part comes or goes is mostly the edit itself, so a written condition says more.
            boolean isBetter = turned.isEmpty() || (!isWritten(turned.get(0).branch) && isWritten(branch));
            if (isBetter && (holds ? failed : held).contains(identity(run, branch.id(), frame, changed::origin))) {
                turned.add(0, new TurnedCondition(branch, !holds));
            }
        });
        return Option.ofOptional(turned.stream().findFirst());
    }

    private static boolean isWritten(Code.Branch branch) {
        return branch.tested() == Name.Role.PLAIN;
    }

    /** A hash of a place in the program and the edges bound around it, which is the same in both runs. */
    private static long identity(Evaluator run, int maker, int frame, IntUnaryOperator oldNumber) {
        return identity(run, maker, frame, Frames.ROOT, oldNumber);
    }

    /** The caller hashes {@code last} and the frames around it. */
    private static long identity(Evaluator run, int maker, int frame, int last, IntUnaryOperator oldNumber) {
        long hash = maker;
        for (int outer = frame;
                outer != Frames.ROOT && outer != last;
                outer = run.frames().parent(outer)) {
            if (new Provenance(run).isOnlyRow(outer)) {
                continue;
            }
            int edge = run.frames().edge(outer);
            int edgeMaker = run.store().edgeMaker(edge);
            int detail = run.store().detail(edge);
            long bound;
            if (edgeMaker == Store.SOURCE) {
                bound = oldNumber.applyAsInt(detail);
            } else if (run.plan().makers().get(edgeMaker) instanceof Code.Edge) {
                bound = identity(run, edgeMaker, detail, run.frames().parent(outer), oldNumber);
            } else {
                bound = Pairs.of(edgeMaker, run.labelId(edge));
            }
            hash = HashCommon.murmurHash3(hash + 1) + bound;
        }
        return HashCommon.murmurHash3(hash + 1);
    }

    Span span() {
        return branch.condition();
    }

    String wording() {
        if (branch.tested() == Name.Role.MATCHES) {
            return heldBefore ? "this pattern would now match" : "this pattern would no longer match";
        } else if (branch.hasDefault()) {
            return heldBefore ? "this would no longer give its default" : "this would now give its default";
        }
        return heldBefore ? "this condition would no longer hold" : "this condition would now hold";
    }
}
