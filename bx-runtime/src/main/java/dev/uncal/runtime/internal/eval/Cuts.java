package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.Maker;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Which edges the limits and indexes of a run let through. A run on an edited source can be <em>pinned</em> to an earlier
 * one's cuts, and then lets the same rows through wherever they stand by now. That tells what an edit did to its own rows
 * from what it did to the choice of rows.
 */
public final class Cuts {
    /** The fingerprint of whatever is made from a new source edge. */
    private static final long NEW = 0;

    private final Evaluator run;

    /** For each cut: the primitive, its frame, the number of edges, and those. */
    private final IntList log = new IntArrayList();

    private final Long2ObjectMap<LongSet> pinned = new Long2ObjectOpenHashMap<>();
    private IntUnaryOperator oldEdges = edge -> edge;

    Cuts(Evaluator run) {
        this.run = run;
    }

    public boolean isEmpty() {
        return log.isEmpty();
    }

    /** Before the run starts. {@code oldEdges} gives each source edge's number in the earlier source, or a negative one. */
    public void pinTo(Cuts earlier, IntUnaryOperator oldEdges) {
        this.oldEdges = oldEdges;
        IntList cuts = earlier.log;
        for (int at = 0; at < cuts.size(); at += 3 + cuts.getInt(at + 2)) {
            LongSet passed = pinned.computeIfAbsent(
                    joined(cuts.getInt(at), earlier.ofFrame(cuts.getInt(at + 1))), unseen -> new LongOpenHashSet(1));
            cuts.subList(at + 3, at + 3 + cuts.getInt(at + 2)).forEach(edge -> passed.add(earlier.ofEdge(edge)));
        }
    }

    void note(Code.Primitive cut, int frame, IntList passed) {
        log.addAll(IntList.of(cut.id(), frame, passed.size()));
        log.addAll(passed);
    }

    /** Which edges pass, if the cut is pinned: those that did, and under a limit the new ones. */
    Option<IntPredicate> pin(Code.Primitive cut, int frame) {
        LongSet passed = pinned.isEmpty() ? null : pinned.get(joined(cut.id(), ofFrame(frame)));
        boolean takesNew = cut.function() instanceof EdgeFunction.Limit;
        if (passed == null || (passed.isEmpty() && !takesNew)) {
            return Option.none();
        }
        return Option.some(edge -> passed.contains(ofEdge(edge)) || (takesNew && ofEdge(edge) == NEW));
    }

    /** An edge is the same in two runs if the same code made it from the same source edges, whatever their labels. */
    private long ofEdge(int edge) {
        int maker = run.store().edgeMaker(edge);
        int detail = run.store().detail(edge);
        if (maker == Store.SOURCE) {
            int old = oldEdges.applyAsInt(detail);
            return old < 0 ? NEW : joined(maker, old + 1L);
        }
        Maker code = run.plan().makers().get(maker);
        if (code instanceof Code.Primitive primitive) {
            boolean isMerged = primitive.function() instanceof EdgeFunction.Distinct;
            return isMerged ? ofEdge(run.merged(detail).getInt(0)) : joined(maker, 1);
        }
        return joined(maker, code instanceof Code.Edge ? ofFrame(detail) : 2L * detail + 1);
    }

    private long ofFrame(int frame) {
        if (frame == Frames.ROOT) {
            return 1;
        }
        long outer = ofFrame(run.frames().parent(frame));
        return outer == NEW ? NEW : joined(outer, ofEdge(run.frames().edge(frame)));
    }

    private static long joined(long first, long second) {
        return second == NEW ? NEW : HashCommon.murmurHash3(HashCommon.murmurHash3(first) + second) | 1;
    }
}
