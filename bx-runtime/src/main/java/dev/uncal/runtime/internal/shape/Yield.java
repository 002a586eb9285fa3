package dev.uncal.runtime.internal.shape;

import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.LabelCode;
import dev.uncal.runtime.internal.plan.Maker;
import dev.uncal.runtime.internal.plan.State;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import java.util.BitSet;
import java.util.EnumSet;

/** A sort of edge that some code may give its root. */
enum Yield {
    /** A constant {@code []}. */
    ELEMENT,
    /** The label that the {@code rec} under study has bound. */
    OWN_LABEL,
    OTHER;

    /** For a node that the code makes, or for the hubs of a state. */
    static Set<Yield> of(Maker maker) {
        Search search = new Search();
        search.visit(
                maker instanceof State state ? state.body() : (Code) maker,
                maker instanceof State ? 0 : Search.ELSEWHERE);
        return HashSet.ofAll(search.found);
    }

    private static final class Search {
        static final int ELSEWHERE = Integer.MIN_VALUE / 2;

        final EnumSet<Yield> found = EnumSet.noneOf(Yield.class);
        private final BitSet seen = new BitSet();

        /** {@code depth} counts the frames from the one under study in to the code's. */
        void visit(Code code, int depth) {
            if (seen.get(code.id())) {
                return;
            }
            seen.set(code.id());
            if (code instanceof Code.Edge edge) {
                found.add(ofLabel(edge.label(), depth));
            } else if (code instanceof Code.Union union) {
                union.parts().forEach(part -> visit(part, depth));
            } else if (code instanceof Code.Branch branch) {
                visit(branch.then(), depth);
                visit(branch.otherwise(), depth);
            } else if (code instanceof Code.Shared shared) {
                visit(shared.cell().code(), depth - shared.hops());
            } else if (code instanceof Code.Apply apply) {
                visit(apply.state().body(), depth + 1);
            } else if (code instanceof Code.Recurse recurse) {
                visit(recurse.state().body(), ELSEWHERE);
            } else if (code instanceof Code.Primitive primitive) {
                visit(primitive.body(), depth);
            } else if (!(code instanceof Code.Empty || code instanceof Code.Mark)) {
                found.add(OTHER);
            }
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
