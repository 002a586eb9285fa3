package dev.uncal.formats.internal.uncal;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds the graph of an expression of constructors, top-down and in linear time. The operands of a union add their
 * edges to one node, so ε edges arise only where markers are joined.
 */
final class LiteralReader {
    /**
     * The nodes that an expression's inputs stand for, made on demand.
     *
     * @param prefix what the {@code :=} around it put before its input markers
     * @param shared whether other operands of a union add to the same nodes
     */
    private record Roots(Map<Marker, Integer> nodes, Marker prefix, boolean shared) {
        static Roots fresh() {
            return new Roots(new HashMap<>(2), Marker.DEFAULT, false);
        }
    }

    private final GraphBuilder builder = new GraphBuilder();
    private final Limits limits;
    private final Literal.Places places;

    private LiteralReader(Expr body, Limits limits) {
        this.limits = limits;
        this.places = new Literal.Places(body);
    }

    static Literal read(Expr body, Limits limits) {
        LiteralReader reader = new LiteralReader(body, limits);
        Roots roots = Roots.fresh();
        reader.build(body, roots, reader.places.outermost, null);
        roots.nodes().forEach(reader.builder::setInput);
        int[] order = reader.builder.additionOrder();
        return new Literal(reader.builder.build(), order, reader.places);
    }

    private void build(Expr expr, Roots roots, MarkerScope scope, @Nullable TermPlace enclosing) {
        if (expr instanceof Expr.Edge edge) {
            TermPlace place = new TermPlace(expr, scope, enclosing, node(roots, Marker.DEFAULT));
            Roots below = Roots.fresh();
            int target = node(below, Marker.DEFAULT);
            addEdge(place, ((LabelExpr.Constant) edge.label()).value(), target);
            places.parents.put(target, place);
            build(edge.target(), below, scope, place);
        } else if (expr instanceof Expr.Leaf || expr instanceof Expr.Output) {
            leaf(new TermPlace(expr, scope, enclosing, node(roots, Marker.DEFAULT)));
        } else if (expr instanceof Expr.Union union) {
            Roots shared = new Roots(roots.nodes(), roots.prefix(), true);
            for (Expr operand : union.operands()) {
                build(operand, shared, scope, enclosing);
            }
        } else if (expr instanceof Expr.Input input) {
            Roots renamed = new Roots(roots.nodes(), roots.prefix().times(input.marker()), roots.shared());
            build(input.body(), renamed, scope, enclosing);
        } else if (expr instanceof Expr.Disjoint disjoint) {
            tuple(disjoint, roots, scope, enclosing);
        } else if (expr instanceof Expr.Append append) {
            Roots lower = Roots.fresh();
            build(append.lower(), lower, scope, enclosing);
            build(append.upper(), roots, MarkerScope.above(lower.nodes()), enclosing);
        } else if (expr instanceof Expr.Cycle cycle) {
            cycle(cycle, roots, scope, enclosing);
        }
    }

    private void leaf(TermPlace place) {
        places.leaves.putIfAbsent(place.node(), place);
        if (place.expr() instanceof Expr.Output output) {
            int joined = place.scope().node(output.marker());
            if (joined >= 0) {
                addEdge(place, Label.EPSILON, joined);
            } else if (place.scope().keepsUnbound()) {
                builder.addOutput(place.node(), output.marker());
            }
        }
    }

    private void tuple(Expr.Disjoint tuple, Roots roots, MarkerScope scope, @Nullable TermPlace enclosing) {
        // Taking a definition out of a union's operand would leave the operands with different inputs.
        boolean defines = !roots.shared()
                && tuple.operands()
                        .forAll(each ->
                                each instanceof Expr.Input && inputs(each).size() == 1);
        List<TermPlace> definitions = new ArrayList<>();
        for (Expr operand : tuple.operands()) {
            TermPlace around = enclosing;
            if (defines) {
                around = new TermPlace(
                        operand, scope, enclosing, node(roots, inputs(operand).get(0)));
                definitions.add(around);
            }
            build(operand, roots, scope, around);
        }
        if (defines) {
            places.tuples.add(definitions);
        }
    }

    private void cycle(Expr.Cycle cycle, Roots roots, MarkerScope scope, @Nullable TermPlace enclosing) {
        // What loops back must not see the edges that other operands of a union give to the same root.
        Roots inner = roots.shared() ? new Roots(new HashMap<>(), Marker.DEFAULT, true) : roots;
        Map<Marker, Integer> bound = new HashMap<>();
        for (Marker marker : inputs(cycle.body())) {
            bound.put(marker, node(inner, marker));
            if (roots.shared()) {
                addEdge(
                        new TermPlace(cycle, scope, enclosing, node(roots, marker)),
                        Label.EPSILON,
                        node(inner, marker));
            }
        }
        MarkerScope inside = scope.inCycle(bound);
        if (places.body instanceof Expr.Append whole && whole.lower().span().equals(cycle.span())) {
            places.mainScope = inside;
        }
        build(cycle.body(), inner, inside, enclosing);
    }

    /** The input markers alone. Unlike a whole type they need no look below an edge, where most of a data file is. */
    static List<Marker> inputs(Expr expr) {
        if (expr instanceof Expr.Input input) {
            return inputs(input.body()).stream().map(input.marker()::times).toList();
        } else if (expr instanceof Expr.Disjoint tuple) {
            return tuple.operands()
                    .toJavaStream()
                    .flatMap(each -> inputs(each).stream())
                    .toList();
        } else if (expr instanceof Expr.Union union) {
            return inputs(union.operands().head());
        } else if (expr instanceof Expr.Append append) {
            return inputs(append.upper());
        } else if (expr instanceof Expr.Cycle cycle) {
            return inputs(cycle.body());
        }
        return expr instanceof Expr.Nothing ? List.of() : List.of(Marker.DEFAULT);
    }

    private int node(Roots roots, Marker marker) {
        return roots.nodes().computeIfAbsent(roots.prefix().times(marker), key -> builder.addNode());
    }

    private void addEdge(TermPlace place, Label label, int target) {
        limits.checkEdges(builder.edgeCount() + 1L);
        builder.addEdge(place.node(), label, target);
        places.edges.add(place);
    }
}
