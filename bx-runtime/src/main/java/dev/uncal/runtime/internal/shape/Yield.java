package dev.uncal.runtime.internal.shape;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.LabelCode;
import dev.uncal.runtime.internal.plan.Maker;
import dev.uncal.runtime.internal.plan.State;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.BitSet;
import java.util.function.BiFunction;

/** A sort of edge that some code may give its root. */
enum Yield {
    /** A constant {@code []}. */
    ELEMENT,
    /** The label that the {@code rec} under study has bound. */
    OWN_LABEL,
    /** A part of an array that has an element. */
    SLICE,
    OTHER;

    /** For a node that the code makes, or for the hubs of a state. */
    static Set<Yield> of(Maker maker) {
        return maker instanceof State state
                ? new Search().visit(state.body(), 0)
                : new Search().visit((Code) maker, Search.ELSEWHERE);
    }

    private static final class Search {
        static final int ELSEWHERE = Integer.MIN_VALUE / 2;

        private final BitSet seen = new BitSet();

        /** {@code depth} counts the frames from the one under study in to the code's. */
        Set<Yield> visit(Code code, int depth) {
            return visit(code, depth, (edge, at) -> HashSet.of(ofLabel(edge.label(), at)));
        }

        private Set<Yield> visit(Code code, int depth, BiFunction<Code.Edge, Integer, Set<Yield>> ofEdge) {
            if (seen.get(code.id())) {
                return HashSet.empty();
            }
            seen.set(code.id());
            return switch (code.form()) {
                case EDGE -> ofEdge.apply((Code.Edge) code, depth);
                case UNION ->
                    List.ofAll(((Code.Union) code).parts())
                            .flatMap(part -> visit(part, depth, ofEdge))
                            .toSet();
                case BRANCH ->
                    visit(((Code.Branch) code).then(), depth, ofEdge)
                            .addAll(visit(((Code.Branch) code).otherwise(), depth, ofEdge));
                case SHARED -> visit(((Code.Shared) code).cell().code(), depth - ((Code.Shared) code).hops(), ofEdge);
                case APPLY -> visit(((Code.Apply) code).state().body(), depth + 1, ofEdge);
                case RECURSE -> visit(((Code.Recurse) code).state().body(), ELSEWHERE, ofEdge);
                case PRIMITIVE -> ofPrimitive((Code.Primitive) code, depth, ofEdge);
                case BOUND, SOURCE_ROOT, DOCUMENT, MATCH, COPY -> HashSet.of(OTHER);
                case EMPTY, MARK -> HashSet.empty();
            };
        }

        private Set<Yield> ofPrimitive(
                Code.Primitive primitive, int depth, BiFunction<Code.Edge, Integer, Set<Yield>> ofEdge) {
            if (primitive.isAggregate()) {
                return HashSet.of(OTHER);
            } else if (primitive.function() instanceof EdgeFunction.Element element) {
                return HashSet.of(element.part() == EdgeFunction.Part.ELEMENT ? ELEMENT : SLICE);
            } else if (!(primitive.function() instanceof EdgeFunction.Sort)) {
                return visit(primitive.body(), depth, ofEdge);
            }
            BiFunction<Code.Edge, Integer, Set<Yield>> ofField =
                    (field, at) -> field.label() instanceof LabelCode.Constant name
                                    && name.value().equals(EdgeFunction.Sort.VALUE)
                            ? visit(field.target(), at, ofEdge)
                            : HashSet.empty();
            return visit(primitive.body(), depth, (row, at) -> visit(row.target(), at, ofField));
        }

        private static Yield ofLabel(LabelCode label, int depth) {
            return label.match(
                    constant -> constant.value() == Label.ELEMENT ? ELEMENT : OTHER,
                    bound -> bound.hops() == depth ? OWN_LABEL : OTHER,
                    shared -> ofLabel(shared.value(), depth - shared.hops()),
                    call -> OTHER);
        }
    }
}
