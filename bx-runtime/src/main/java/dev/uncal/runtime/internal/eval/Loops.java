package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.Recursion;
import dev.uncal.runtime.internal.plan.State;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/** Runs the body of a {@code rec} on the edges of a node. */
final class Loops {
    private final Evaluator graph;
    private final Store store;
    private final Frames frames;
    private final RunLabels labels;
    private final Conditions conditions;
    private final Indexes indexes;
    private final @Nullable Selector[] selectors;
    private final @Nullable Memo[] framesMade;

    /** By recursion. One that runs a small search for each record would else make more garbage than graph. */
    private final @Nullable Visits[] spareVisits;

    /** An observer must see every condition, so nothing is decided ahead of the body. */
    private final boolean observed;

    private int sharedFrames;

    Loops(Evaluator graph, RunLabels labels, Conditions conditions, Indexes indexes, boolean observed) {
        this.graph = graph;
        this.store = graph.store();
        this.frames = graph.frames();
        this.labels = labels;
        this.conditions = conditions;
        this.observed = observed;
        this.indexes = indexes;
        selectors = new Selector[graph.plan().makers().size()];
        framesMade = new Memo[graph.plan().recursions().size()];
        spareVisits = new Visits[framesMade.length];
    }

    /** Adds the edges of a node's hub to the row of {@code into}. */
    void emitHub(State state, int frame, int subject, int into) {
        store.checkSteps();
        if (state.recursion().isSearch()) {
            emitSearch(state, frame, subject, into);
            return;
        }
        Selector selector = selector(state);
        int first = graph.firstEdge(subject);
        int end = store.endEdge(subject);
        IntList candidates = observed ? null : indexes.candidates(state, frame, subject, end - first);
        int count = candidates == null ? end - first : candidates.size();
        for (int i = 0; i < count; i++) {
            int edge = candidates == null ? first + i : candidates.getInt(i);
            int label = store.labelId(edge);
            if (label == Graph.EPSILON_ID) {
                store.push(Graph.EPSILON_ID, graph.hub(state, frame, store.target(edge)), state.id(), edge);
            } else if (labels.isUndecided(label)) {
                store.pushCopy(edge, into);
            } else {
                Code body = bodyFor(state, selector, label);
                if (!(body instanceof Code.Empty)) {
                    emitPiece(state.recursion(), body, frame, edge, into);
                }
            }
        }
        graph.emitPlugs(state.plugs(), frame, subject, into);
    }

    private Code bodyFor(State state, Selector selector, int label) {
        return observed || labels.isFault(label) ? state.body() : selector.bodyFor(label);
    }

    private Selector selector(State state) {
        Selector selector = selectors[state.id()];
        if (selector == null) {
            selector = new Selector(state.cases(), conditions);
            selectors[state.id()] = selector;
        }
        return selector;
    }

    private void emitPiece(Recursion recursion, Code body, int frame, int edge, int into) {
        if (recursion.sharesFrames()) {
            graph.emit(body, sharedFrame(recursion, frame, edge), into);
            return;
        }
        long before = progress();
        int piece = graph.enter(recursion, frame, edge);
        graph.emit(body, piece, into);
        if (before == progress()) {
            frames.release(piece);
        }
    }

    private long progress() {
        return store.progress() + sharedFrames;
    }

    private int sharedFrame(Recursion recursion, int frame, int edge) {
        Memo memo = Memo.in(framesMade, recursion.id(), recursion.isTopLevel());
        int piece = memo.get(frame, edge);
        if (piece == Memo.ABSENT) {
            piece = graph.enter(recursion, frame, edge);
            memo.put(frame, edge, piece);
            sharedFrames++;
        }
        return piece;
    }

    /** Gives the edges that ε-elimination would gather from the hubs, in the same order. */
    private void emitSearch(State start, int frame, int subject, int into) {
        int id = start.recursion().id();
        Visits spare = spareVisits[id];
        spareVisits[id] = null;
        Visits visits = spare == null ? new Visits(start.recursion()) : spare;
        search(start, frame, subject, into, visits);
        spareVisits[id] = visits.reset() ? visits : null;
    }

    private void search(State start, int frame, int subject, int into, Visits visits) {
        visits.add(start, subject);
        IntArrayList runs = visits.runs;
        pushEdges(start, frame, subject, runs);
        while (!runs.isEmpty()) {
            State state = (State) graph.plan().makers().get(runs.popInt());
            Selector selector = selector(state);
            int end = runs.popInt();
            int edge = runs.popInt();
            while (edge < end) {
                State next = step(state, selector, frame, edge, into);
                int below = store.target(edge++);
                if (next != null && graph.firstEdge(below) < store.endEdge(below) && visits.add(next, below)) {
                    pushRun(edge, end, state, runs);
                    if (store.endEdge(below) - store.firstEdge(below) > Indexes.WIDE) {
                        pushEdges(next, frame, below, runs);
                        break;
                    }
                    state = next;
                    selector = selector(next);
                    edge = store.firstEdge(below);
                    end = store.endEdge(below);
                }
            }
        }
    }

    private void pushEdges(State state, int frame, int node, IntArrayList runs) {
        int first = graph.firstEdge(node);
        int end = store.endEdge(node);
        IntList candidates = observed ? null : indexes.candidates(state, frame, node, end - first);
        if (candidates == null) {
            pushRun(first, end, state, runs);
            return;
        }
        for (int i = candidates.size() - 1; i >= 0; i--) {
            pushRun(candidates.getInt(i), candidates.getInt(i) + 1, state, runs);
        }
    }

    private static void pushRun(int first, int end, State state, IntArrayList runs) {
        if (first < end) {
            runs.push(first);
            runs.push(end);
            runs.push(state.id());
        }
    }

    /** Emits what one edge of a search gives, and tells in which state the search goes on below it, if at all. */
    private @Nullable State step(State state, Selector selector, int frame, int edge, int into) {
        int label = store.labelId(edge);
        if (label == Graph.EPSILON_ID) {
            return state;
        } else if (labels.isUndecided(label)) {
            store.pushCopy(edge, into);
            return null;
        }
        Code body = bodyFor(state, selector, label);
        if (body instanceof Code.Recurse recurse) {
            return recurse.state();
        } else if (body instanceof Code.Empty) {
            return null;
        }
        long before = progress();
        int piece = graph.enter(state.recursion(), frame, edge);
        State next = emitUpToCall(body, piece, into);
        if (before == progress()) {
            frames.release(piece);
        }
        return next;
    }

    private @Nullable State emitUpToCall(Code code, int frame, int into) {
        if (code instanceof Code.Recurse recurse) {
            return recurse.state();
        } else if (code instanceof Code.Branch branch) {
            Code chosen = graph.choose(branch, frame, into);
            return chosen == null ? null : emitUpToCall(chosen, frame, into);
        } else if (code instanceof Code.Union union) {
            return emitUpToCall(graph.emitAllButLast(union, frame, into), frame, into);
        }
        graph.emit(code, frame, into);
        return null;
    }
}
