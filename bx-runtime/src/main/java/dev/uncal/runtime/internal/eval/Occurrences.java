package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.collect.Pairs;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.Maker;
import dev.uncal.runtime.internal.plan.State;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.function.IntPredicate;

/**
 * A node's labelled edges as a primitive counts them. A {@link Closure} enters each node once, so a graph that two rows of
 * a join both give would count once. Here each use of a variable is a copy of its own, in which a node is entered once.
 *
 * <p>The uses of one {@code let} variable in one frame are one copy: that is how the ways of a path share a match.
 */
final class Occurrences {
    private static final int PASSED = -1;

    private final Evaluator graph;
    private final Store store;
    private final Limits limits;

    Occurrences(Evaluator graph, Store store, Limits limits) {
        this.graph = graph;
        this.store = store;
        this.limits = limits;
    }

    IntList of(int node) {
        IntList edges = new IntArrayList();
        any(node, edge -> !edges.add(edge));
        return edges;
    }

    /** Whether an edge passes the test. The search stops at the first. */
    boolean any(int node, IntPredicate test) {
        int edge = graph.firstEdge(node);
        if (store.hasShortcut(node)) {
            return new Walk().from(node, test);
        }
        for (int end = store.endEdge(node); edge < end; edge++) {
            if (test.test(edge)) {
                return true;
            }
        }
        return false;
    }

    private final class Walk {
        /** Pairs of a copy and a node. */
        private final LongSet entered = new LongOpenHashSet(2);

        /** Numbers each pair of a copy and a frame, so that it can stand for a copy in {@link #entered}. */
        private final Long2IntOpenHashMap frames = new Long2IntOpenHashMap(2);

        private int copies = 1;

        boolean from(int node, IntPredicate test) {
            entered.add(Pairs.of(0, node));
            IntArrayList suspended = IntArrayList.of(store.firstEdge(node), store.endEdge(node), 0);
            long seen = 0;
            while (!suspended.isEmpty()) {
                int copy = suspended.popInt();
                int end = suspended.popInt();
                for (int edge = suspended.popInt(); edge < end; edge++) {
                    limits.checkEdges(++seen);
                    if (graph.labelId(edge) != Graph.EPSILON_ID) {
                        if (test.test(edge)) {
                            return true;
                        }
                    } else if (enter(edge, end, copy, suspended)) {
                        break;
                    }
                }
            }
            return false;
        }

        private boolean enter(int shortcut, int end, int copy, IntArrayList suspended) {
            int next = graph.target(shortcut);
            int inner = copyBehind(shortcut, copy, next);
            if (inner == PASSED || !entered.add(Pairs.of(inner, next))) {
                return false;
            }
            suspended.addAll(IntList.of(shortcut + 1, end, copy));
            suspended.addAll(IntList.of(graph.firstEdge(next), graph.endEdge(next), inner));
            return true;
        }

        /** The copy that an ε edge leads into. A loop's ε edge is like the one of its argument that it mirrors. */
        private int copyBehind(int shortcut, int copy, int next) {
            if (store.edgeMaker(shortcut) == Store.SOURCE) {
                return copy;
            }
            Maker maker = graph.plan().makers().get(store.edgeMaker(shortcut));
            int detail = store.detail(shortcut);
            if (maker instanceof State state) {
                return state.recursion().isRecursive() ? copy : copyBehind(detail, copy, next);
            } else if (maker instanceof Code.Shared shared && shared.cell().isVariable()) {
                int frame = frames.computeIfAbsent(Pairs.of(copy, detail), unseen -> copies++);
                return entered.add(Pairs.of(frame, next)) ? copies++ : PASSED;
            }
            boolean isUse = maker instanceof Code.Bound
                    || maker instanceof Code.SourceRoot
                    || maker instanceof Code.Match
                    || (maker instanceof Code.Document && detail >= 0);
            return isUse ? copies++ : copy;
        }
    }
}
