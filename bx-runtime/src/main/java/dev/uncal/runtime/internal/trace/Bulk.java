package dev.uncal.runtime.internal.trace;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.runtime.internal.eval.Closure;
import dev.uncal.runtime.internal.eval.Evaluator;
import dev.uncal.runtime.internal.eval.Frames;
import dev.uncal.runtime.internal.plan.Probe;
import dev.uncal.runtime.internal.plan.Recursion;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.function.IntFunction;

/**
 * One application of a {@code rec} in the bulk semantics: a hub for each node and marker, a piece for each edge, and ε
 * edges between them. A piece that is empty is left out.
 */
final class Bulk {
    /** The body, run for one edge of the argument. */
    record Piece(int frame, Label label) {}

    private final Evaluator run;
    private final Sheet sheet;
    private final Recursion recursion;
    private final Probe body;
    private final int frame;
    private final boolean argumentHasHoles;
    private final IntFunction<String> names;
    private final java.util.Map<Tuple2<Integer, Marker>, Integer> hubs = new java.util.HashMap<>();
    private final Int2IntMap hubParts = new Int2IntOpenHashMap();
    private final Int2ObjectMap<Piece> pieces = new Int2ObjectLinkedOpenHashMap<>();
    private final Int2ObjectMap<Sheet.Layer> layers = new Int2ObjectOpenHashMap<>();

    Bulk(Evaluator run, IntFunction<String> names, Probe rec, int frame, boolean argumentHasHoles) {
        this.run = run;
        this.names = names;
        this.frame = frame;
        this.argumentHasHoles = argumentHasHoles;
        recursion = rec.recursion().get();
        body = rec.part(recursion.syntax().body());
        sheet = new Sheet(run, node -> isMadeInside(node) ? "" : names.apply(node));
    }

    Snapshot draw(Map<Marker, Integer> argument) {
        return sheet.finish(argument.toList()
                .flatMap(input -> body.roots()
                        .keySet()
                        .toList()
                        .map(state -> Tuple.of(input._1().times(state), hub(input._2(), state))))
                .toLinkedMap(root -> root));
    }

    /** Those that {@link #draw} has drawn. */
    List<Piece> pieces() {
        return List.ofAll(pieces.keySet())
                .filter(edge -> layers.containsKey((int) edge))
                .map(edge -> pieces.get((int) edge));
    }

    private int hub(int subject, Marker state) {
        return hubs.computeIfAbsent(Tuple.of(subject, state), unseen -> {
            int part = hubParts.computeIfAbsent(subject, other -> sheet.addPart("hub " + names.apply(subject), true));
            return sheet.addNode(
                    body.roots().size() > 1 ? state.toString() : "", part, node -> addPieces(node, subject, state));
        });
    }

    private void addPieces(int hub, int subject, Marker state) {
        Closure closure = Closure.of(run, subject);
        closure.outputs().forEach(hole -> sheet.mark(hub, hole.times(state)));
        for (int i = 0; i < closure.edges().size() && sheet.hasRoomAt(hub); i++) {
            int edge = closure.edges().getInt(i);
            Piece piece = pieces.computeIfAbsent(
                    edge, unseen -> new Piece(run.enter(recursion, frame, edge), Sheet.labelOf(run, edge)));
            int root = run.node(body.roots().get(state).get(), piece.frame());
            Closure content = Closure.of(run, root);
            if (!content.edges().isEmpty() || !content.outputs().isEmpty()) {
                sheet.link(hub, sheet.copy(root, layers.computeIfAbsent(edge, unseen -> layer(subject, edge, piece))));
            }
        }
    }

    /** Holes in {@code $g} are plugged by each piece in its own way, so then each has its own copy. */
    private Sheet.Layer layer(int subject, int edge, Piece piece) {
        int target = run.target(edge);
        int part = sheet.addPart(names.apply(subject) + " –" + piece.label() + "→ " + names.apply(target), false);
        return new Sheet.Layer(
                part, node -> argumentHasHoles || isMadeInside(node), state -> Option.some(hub(target, state)));
    }

    private boolean isMadeInside(int node) {
        Frames frames = run.frames();
        int maker = run.store().isSourceNode(node) ? Frames.ROOT : run.store().frame(node);
        while (maker != Frames.ROOT && frames.recursion(maker) != recursion.id()) {
            maker = frames.parent(maker);
        }
        return maker != Frames.ROOT;
    }
}
