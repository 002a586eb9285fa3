package dev.uncal.runtime.internal.shape;

import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.LabelCode;
import dev.uncal.runtime.internal.plan.Maker;
import dev.uncal.runtime.internal.plan.State;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.BitSet;

/** A sort of edge that some code may give its root. */
enum Yield {
    /** A constant {@code []}. */
    ELEMENT,
    /** The label that the {@code rec} under study has bound. */
    OWN_LABEL,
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
            if (seen.get(code.id())) {
                return HashSet.empty();
            }
            seen.set(code.id());
            return switch (code.form()) {
                case EDGE -> HashSet.of(ofLabel(((Code.Edge) code).label(), depth));
                case UNION ->
                    List.ofAll(((Code.Union) code).parts())
                            .flatMap(part -> visit(part, depth))
                            .toSet();
                case BRANCH ->
                    visit(((Code.Branch) code).then(), depth).addAll(visit(((Code.Branch) code).otherwise(), depth));
                case SHARED -> visit(((Code.Shared) code).cell().code(), depth - ((Code.Shared) code).hops());
                case APPLY -> visit(((Code.Apply) code).state().body(), depth + 1);
                case RECURSE -> visit(((Code.Recurse) code).state().body(), ELSEWHERE);
                case PRIMITIVE ->
                    ((Code.Primitive) code).isAggregate()
                            ? HashSet.of(OTHER)
                            : visit(((Code.Primitive) code).body(), depth);
                case BOUND, SOURCE_ROOT, DOCUMENT, MATCH, COPY -> HashSet.of(OTHER);
                case EMPTY, MARK -> HashSet.empty();
            };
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
