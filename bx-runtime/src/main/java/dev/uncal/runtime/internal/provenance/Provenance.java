package dev.uncal.runtime.internal.provenance;

import dev.uncal.lang.internal.spi.MatchTable;
import dev.uncal.runtime.internal.eval.Closure;
import dev.uncal.runtime.internal.eval.Evaluator;
import dev.uncal.runtime.internal.eval.Frames;
import dev.uncal.runtime.internal.eval.Store;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.LabelCode;
import dev.uncal.runtime.internal.plan.Maker;
import dev.uncal.runtime.internal.plan.Recursion;
import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.function.IntPredicate;

/** Reads label origins and witnesses off a run's frames. */
public final class Provenance {
    private final Evaluator run;
    private final Store store;
    private final Frames frames;

    /** A loop over built edges meets the frames around it again in each of them. */
    private Int2ObjectMap<List<Witness>> boundIn = Int2ObjectMaps.emptyMap();

    public Provenance(Evaluator run) {
        this.run = run;
        this.store = run.store();
        this.frames = run.frames();
    }

    /** The origin of a labelled edge's label. */
    public Origin origin(int edge) {
        int detail = store.detail(edge);
        if (store.edgeMaker(edge) == Store.SOURCE) {
            return new Origin.Copied(detail);
        }
        Maker maker = makerOf(edge);
        if (maker instanceof Code.Edge built) {
            return origin(built.label(), detail, edge);
        } else if (maker instanceof Code.Document document) {
            return new Origin.Foreign(run.labelWithId(run.labelId(edge)), document, Store.NONE - detail);
        } else if (maker instanceof Code.Primitive primitive && primitive.isAggregate()) {
            return new Origin.Aggregated(
                    run.labelWithId(run.labelId(edge)), primitive.function().name(), primitive.span());
        } else if (maker instanceof Code.Match match) {
            return new Origin.Matched(run.labelWithId(run.labelId(edge)), match);
        }
        return new Origin.Merged(List.ofAll(run.merged(detail)).map(this::origin));
    }

    /** The origin of a label expression's value in a frame, on behalf of some edge. */
    public Origin origin(LabelCode code, int frame, int builtEdge) {
        return code.match(
                constant -> new Origin.Constant(constant.value(), constant.span(), builtEdge),
                bound -> origin(frames.edge(frames.ancestor(frame, bound.hops()))),
                shared -> origin(shared.value(), frames.ancestor(frame, shared.hops()), builtEdge),
                call -> new Origin.Computed(
                        call.function(),
                        call.operands().map(operand -> origin(operand, frame, builtEdge)),
                        call.span()));
    }

    /** A labelled edge's witnesses, outermost first, each once. A source edge is its own. */
    public List<Witness> witnesses(int edge) {
        int detail = store.detail(edge);
        if (store.edgeMaker(edge) == Store.SOURCE) {
            return List.of(new Witness(TreeSet.of(detail), List.empty(), false));
        }
        Maker maker = makerOf(edge);
        if (isMerger(maker)) {
            return merge(List.ofAll(run.merged(detail)).map(this::witnesses));
        } else if (maker instanceof Code.Match match) {
            return matched(match, detail);
        }
        return isBuilder(maker) ? bound(detail) : List.empty();
    }

    /** The constructor that built an edge, unless it was read from a document. */
    public Option<Code.Edge> constructor(int edge) {
        if (store.edgeMaker(edge) == Store.SOURCE) {
            return Option.none();
        }
        Maker maker = makerOf(edge);
        if (isMerger(maker)) {
            return constructor(run.merged(store.detail(edge)).getInt(0));
        }
        return maker instanceof Code.Edge built ? Option.some(built) : Option.none();
    }

    /** Whether a witness passes the test. Except at a match it makes no objects, for scans of a whole view. */
    public boolean anyWitness(int edge, IntPredicate test) {
        return anyWitness(edge, test, Frames.ROOT);
    }

    /** The caller sees to {@code covered} and the frames around it. */
    private boolean anyWitness(int edge, IntPredicate test, int covered) {
        int detail = store.detail(edge);
        if (store.edgeMaker(edge) == Store.SOURCE) {
            return test.test(detail);
        }
        Maker maker = makerOf(edge);
        if (isMerger(maker)) {
            return run.merged(detail).intStream().anyMatch(member -> anyWitness(member, test, covered));
        } else if (maker instanceof Code.Match match) {
            return matched(match, detail)
                    .exists(witness -> test.test(witness.edges().head()));
        }
        int known = covered;
        for (int frame = detail; isBuilder(maker) && frame != Frames.ROOT; frame = frames.parent(frame)) {
            while (known > frame) {
                known = frames.parent(known);
            }
            if (known == frame) {
                break;
            } else if (!isOnlyRow(frame) && anyWitness(frames.edge(frame), test, frames.parent(frame))) {
                return true;
            }
        }
        return false;
    }

    /** An {@code optional} has a row even without a match, so its only row does not depend on what was matched. */
    public boolean isOnlyRow(int frame) {
        Option<Code> matches = recursionOf(frame).optionalMatches();
        return matches.isDefined()
                && !Closure.hasOther(run, run.node(matches.get(), frames.parent(frame)), frames.edge(frame));
    }

    private Recursion recursionOf(int frame) {
        return run.plan().recursions().get(frames.recursion(frame));
    }

    /** The witnesses of whatever is built in a frame. */
    public List<Witness> bound(int frame) {
        if (frame == Frames.ROOT) {
            return List.empty();
        }
        List<Witness> known = boundIn.get(frame);
        if (known == null) {
            known = isOnlyRow(frame) ? bound(frames.parent(frame)) : withOwnEdge(frame);
            boundIn = boundIn.isEmpty() ? new Int2ObjectOpenHashMap<>() : boundIn;
            boundIn.put(frame, known);
        }
        return known;
    }

    private List<Witness> withOwnEdge(int frame) {
        List<Recursion> binder = List.of(recursionOf(frame));
        List<Witness> all = bound(frames.parent(frame));
        for (Witness witness : witnesses(frames.edge(frame))) {
            Witness named = witness.boundAlsoBy(binder);
            int known = all.indexWhere(other -> other.edges().equals(witness.edges()));
            all = known < 0 ? all.append(named) : all.update(known, other -> other.boundAlsoBy(named.binders()));
        }
        return all;
    }

    /** A match goes with any of its parameters: an edge, or a node, for which the edge to it stands. */
    private List<Witness> matched(Code.Match match, int position) {
        return run.matches()
                .values(match, position)
                .filter(value -> match.document().isEmpty())
                .flatMap(value -> {
                    if (value instanceof MatchTable.Node node) {
                        return node.entry().map(entry -> new Witness(TreeSet.of(entry), List.empty(), true));
                    }
                    return value instanceof MatchTable.Edge held ? witnesses(held.edge()) : List.<Witness>empty();
                })
                .distinctBy(Witness::edges);
    }

    /** Every member must go for the merged edge to go, so its n-th witness is the n-th of each. */
    private static List<Witness> merge(List<List<Witness>> members) {
        if (members.exists(List::isEmpty)) {
            return List.empty();
        }
        return List.range(0, members.map(List::size).max().getOrElse(0)).map(position -> {
            List<Witness> column = members.map(member -> member.get(Math.min(position, member.size() - 1)));
            return new Witness(
                    TreeSet.ofAll(column.flatMap(Witness::edges)),
                    column.flatMap(Witness::binders).distinct(),
                    column.forAll(Witness::standsForNode));
        });
    }

    /** Whether an edge's detail is the group of edges that it stands for. */
    private static boolean isMerger(Maker maker) {
        return maker instanceof Code.Primitive primitive && !primitive.isAggregate();
    }

    /** Whether an edge's detail is the frame in which it was built. */
    private static boolean isBuilder(Maker maker) {
        return maker instanceof Code.Edge || (maker instanceof Code.Primitive primitive && primitive.isAggregate());
    }

    private Maker makerOf(int edge) {
        return run.plan().makers().get(store.edgeMaker(edge));
    }
}
