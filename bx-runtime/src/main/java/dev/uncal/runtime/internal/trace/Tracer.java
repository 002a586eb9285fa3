package dev.uncal.runtime.internal.trace;

import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.typing.Types;
import dev.uncal.runtime.internal.eval.Evaluator;
import dev.uncal.runtime.internal.eval.Fault;
import dev.uncal.runtime.internal.eval.Frames;
import dev.uncal.runtime.internal.plan.Probe;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.function.IntFunction;

/** Walks a program in the order of its data, and takes a snapshot of each {@code rec}, {@code @}, {@code cycle} and {@code let}. */
public final class Tracer {
    /** The stages, and whether there would have been more. */
    public record Trace(Vector<Stage> stages, boolean isCutOff) {}

    private record Context(int frame, List<String> bindings) {}

    private final Evaluator run;
    private final IntFunction<String> sourceNames;
    private final boolean entersBodies;
    private final int mostStages;
    private final Types types = new Types();
    private final ArrayList<Stage> stages = new ArrayList<>();
    private final Int2IntMap serials = new Int2IntOpenHashMap();
    private final IdentityHashMap<Probe, Tuple2<Integer, Map<Marker, Integer>>> lastRoots = new IdentityHashMap<>();

    /** The run must be of a probed plan. Nothing else may use it. */
    public Tracer(Evaluator run, IntFunction<String> sourceNames, boolean entersBodies, int mostStages) {
        this.run = run;
        this.sourceNames = sourceNames;
        this.entersBodies = entersBodies;
        this.mostStages = mostStages;
    }

    public Trace trace(Probe program) {
        visit(program, new Context(Frames.ROOT, List.empty()));
        return new Trace(Vector.ofAll(stages).take(mostStages), stages.size() > mostStages);
    }

    private void visit(Probe probe, Context context) {
        if (probe.expr() instanceof Expr.Rec rec) {
            visit(probe.part(rec.argument()), context);
        } else {
            evaluatedParts(probe, context).forEach(part -> visit(part, context));
        }
        if (stages.size() > mostStages) {
            return;
        }
        if (probe.expr() instanceof Expr.Rec rec) {
            rec(probe, rec, context);
        } else if (probe.expr() instanceof Expr.Append append) {
            add(Stage.Kind.APPEND, probe, context, append(probe, append, context));
        } else if (probe.expr() instanceof Expr.Cycle cycle) {
            add(Stage.Kind.CYCLE, probe, context, cycle(probe.part(cycle.body()), context));
        } else if (probe.expr() instanceof Expr.Let) {
            add(Stage.Kind.LET, probe, context, whole(probe, context));
        }
    }

    /** A condition's graphs come before the two branches, of which one is taken unless the condition fails. */
    private List<Probe> evaluatedParts(Probe probe, Context context) {
        if (!(probe.expr() instanceof Expr.If choice)) {
            return probe.expr() instanceof Expr.Append ? probe.parts().reverse() : probe.parts();
        }
        List<Probe> tested = probe.parts().dropRight(2);
        try {
            boolean holds = run.holds(probe.guard().get(), context.frame());
            return tested.append(probe.part(holds ? choice.then() : choice.otherwise()));
        } catch (Fault undecided) {
            return tested;
        }
    }

    private void rec(Probe probe, Expr.Rec rec, Context context) {
        Bulk bulk = new Bulk(
                run,
                this::nameOf,
                probe,
                context.frame(),
                !types.of(rec.argument()).outputs().isEmpty());
        Snapshot pieces = bulk.draw(roots(probe.part(rec.argument()), context));
        for (Bulk.Piece piece : entersBodies ? bulk.pieces() : List.<Bulk.Piece>empty()) {
            String binding = "$" + rec.label().text() + " = " + piece.label();
            visit(
                    probe.part(rec.body()),
                    new Context(piece.frame(), context.bindings().append(binding)));
        }
        add(Stage.Kind.PIECES, probe, context, pieces);
        add(Stage.Kind.REC, probe, context, whole(probe, context));
    }

    private Snapshot append(Probe probe, Expr.Append append, Context context) {
        Sheet sheet = new Sheet(run, this::nameOf);
        Map<Marker, Integer> plugs = roots(probe.part(append.lower()), context);
        int left = sheet.addPart("left of @", false);
        Sheet.Layer lower = new Sheet.Layer(sheet.addPart("right of @", false), node -> true, marker -> Option.none());
        // A hole that nothing fits leads to an empty node, which is as good as leading nowhere.
        Sheet.Layer upper = new Sheet.Layer(
                left,
                node -> true,
                marker -> plugs.get(marker)
                        .map(root -> sheet.copy(root, lower))
                        .orElse(() -> Option.some(sheet.addNode("", left, node -> {}))));
        return sheet.finish(roots(probe.part(append.upper()), context).mapValues(root -> sheet.copy(root, upper)));
    }

    private Snapshot cycle(Probe body, Context context) {
        Sheet sheet = new Sheet(run, this::nameOf);
        Map<Marker, Integer> roots = roots(body, context);
        java.util.Map<Marker, Integer> copies = new java.util.HashMap<>();
        Sheet.Layer tied = new Sheet.Layer(Snapshot.NO_PART, node -> true, marker -> Option.of(copies.get(marker)));
        roots.forEach((marker, root) -> copies.put(marker, sheet.copy(root, tied)));
        return sheet.finish(TreeMap.ofAll(copies));
    }

    private Snapshot whole(Probe probe, Context context) {
        Sheet sheet = new Sheet(run, this::nameOf);
        return sheet.finish(roots(probe, context).mapValues(root -> sheet.copy(root, Sheet.Layer.SHARED)));
    }

    /** Remembered, so that a graph has the same nodes as a result and as the next stage's argument. */
    private Map<Marker, Integer> roots(Probe probe, Context context) {
        Tuple2<Integer, Map<Marker, Integer>> known = lastRoots.get(probe);
        if (known == null || known._1() != context.frame()) {
            known = Tuple.of(context.frame(), probe.roots().mapValues(code -> run.node(code, context.frame())));
            lastRoots.put(probe, known);
        }
        return known._2();
    }

    private String nameOf(int node) {
        return run.store().isSourceNode(node)
                ? sourceNames.apply(node)
                : "n" + serials.computeIfAbsent(node, unseen -> serials.size() + 1);
    }

    private void add(Stage.Kind kind, Probe probe, Context context, Snapshot snapshot) {
        stages.add(new Stage(kind, probe.expr().span(), types.of(probe.expr()), context.bindings(), snapshot));
    }
}
