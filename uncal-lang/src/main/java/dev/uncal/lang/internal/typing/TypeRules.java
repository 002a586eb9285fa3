package dev.uncal.lang.internal.typing;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.MarkerType;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import java.util.HashMap;
import java.util.function.Function;

/** The type of each construct, from the types of its parts. A rule throws a located error where they do not fit. */
final class TypeRules {
    static final MarkerType NOTHING = new MarkerType(TreeSet.empty(), TreeSet.empty());

    private TypeRules() {}

    /**
     * The type of an expression, given a way to those of its graph operands. It asks for each once, in the order
     * of the text, but not for what a {@code let} binds or a condition tests.
     */
    static MarkerType apply(Expr expr, Function<Expr, MarkerType> typeOf) {
        if (expr instanceof Expr.Edge edge) {
            return edge(edge, typeOf.apply(edge.target()));
        } else if (expr instanceof Expr.Leaf || expr instanceof Expr.Doc || expr instanceof Expr.Match) {
            return MarkerType.CLOSED;
        } else if (expr instanceof Expr.Nothing) {
            return NOTHING;
        } else if (expr instanceof Expr.Var variable) {
            return variable.type();
        } else if (expr instanceof Expr.Output output) {
            return new MarkerType(MarkerType.CLOSED.inputs(), TreeSet.of(output.marker()));
        } else if (expr instanceof Expr.Input input) {
            MarkerType body = typeOf.apply(input.body());
            return new MarkerType(
                    MarkerSets.product(TreeSet.of(input.marker()), body.inputs(), input.span()), body.outputs());
        } else if (expr instanceof Expr.Union union) {
            return merge("the operands of `U`", union.operands(), typeOf);
        } else if (expr instanceof Expr.If choice) {
            return merge("the branches of `if`", List.of(choice.then(), choice.otherwise()), typeOf);
        } else if (expr instanceof Expr.Disjoint disjoint) {
            return sideBySide(disjoint.operands(), typeOf);
        } else if (expr instanceof Expr.Append append) {
            return new MarkerType(
                    typeOf.apply(append.upper()).inputs(),
                    typeOf.apply(append.lower()).outputs());
        } else if (expr instanceof Expr.Cycle cycle) {
            MarkerType body = typeOf.apply(cycle.body());
            return new MarkerType(
                    body.inputs(),
                    body.outputs().filter(marker -> !body.inputs().contains(marker)));
        } else if (expr instanceof Expr.Let let) {
            return typeOf.apply(let.body());
        } else if (expr instanceof Expr.LabelLet let) {
            return typeOf.apply(let.body());
        } else if (expr instanceof Expr.Rec rec) {
            return rec(rec, typeOf.apply(rec.body()), typeOf.apply(rec.argument()));
        }
        Expr.Primitive primitive = (Expr.Primitive) expr;
        return primitive(primitive, typeOf.apply(primitive.body()));
    }

    /** Z: the markers that a recursion with this body keeps a hub for. */
    static SortedSet<Marker> hubMarkers(MarkerType body) {
        return MarkerSets.union(List.of(body.inputs(), body.outputs()));
    }

    private static MarkerType edge(Expr.Edge edge, MarkerType target) {
        if (!MarkerSets.isUnit(target.inputs())) {
            throw TypeErrors.targetIsNotRooted(edge.target(), target);
        }
        return target;
    }

    private static MarkerType merge(String what, List<Expr> parts, Function<Expr, MarkerType> typeOf) {
        MarkerType first = typeOf.apply(parts.head());
        List<SortedSet<Marker>> outputs = List.of(first.outputs());
        for (Expr part : parts.tail()) {
            MarkerType type = typeOf.apply(part);
            if (!type.inputs().equals(first.inputs())) {
                throw TypeErrors.differentInputs(what, parts.head(), first, part, type);
            }
            outputs = outputs.prepend(type.outputs());
        }
        return new MarkerType(first.inputs(), MarkerSets.union(outputs));
    }

    private static MarkerType sideBySide(List<Expr> parts, Function<Expr, MarkerType> typeOf) {
        List<MarkerType> types = parts.map(typeOf);
        SortedSet<Marker> inputs = MarkerSets.union(types.map(MarkerType::inputs));
        if (inputs.size()
                < types.foldLeft(0L, (sum, type) -> sum + type.inputs().size())) {
            throw firstSharedInput(parts.zip(types));
        }
        return new MarkerType(inputs, MarkerSets.union(types.map(MarkerType::outputs)));
    }

    private static UncalException firstSharedInput(List<Tuple2<Expr, MarkerType>> parts) {
        HashMap<Marker, Expr> owners = new HashMap<>();
        for (Tuple2<Expr, MarkerType> part : parts) {
            for (Marker marker : part._2().inputs()) {
                Expr earlier = owners.put(marker, part._1());
                if (earlier != null) {
                    return TypeErrors.sharedInput(marker, earlier, part._1());
                }
            }
        }
        throw new IllegalArgumentException("no input marker is shared");
    }

    private static MarkerType rec(Expr.Rec rec, MarkerType body, MarkerType argument) {
        SortedSet<Marker> hubs = hubMarkers(body);
        return new MarkerType(
                MarkerSets.product(argument.inputs(), hubs, rec.span()),
                MarkerSets.product(argument.outputs(), hubs, rec.span()));
    }

    private static MarkerType primitive(Expr.Primitive primitive, MarkerType type) {
        if (!type.equals(MarkerType.CLOSED)) {
            throw TypeErrors.primitiveOfOpenGraph(primitive, type);
        }
        return type;
    }
}
