package dev.uncal.optimizer.internal.reach;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Relation;
import io.vavr.collection.List;
import java.util.function.Predicate;

/** Comparisons with constants, all of which one label must pass. */
record LabelTests(List<Comparison> comparisons) implements Predicate<Label> {
    static final LabelTests NONE = new LabelTests(List.empty());

    /** A comparison that cannot fail, and the answer that it must give. */
    record Comparison(Relation relation, Label constant, boolean isConstantFirst, boolean answer) {
        boolean passes(Label label) {
            return answer == (isConstantFirst ? relation.holds(constant, label) : relation.holds(label, constant));
        }

        @Override
        public String toString() {
            String left = isConstantFirst ? constant.toString() : "_";
            String right = isConstantFirst ? "_" : constant.toString();
            return (answer ? "" : "not ")
                    + (relation.isInfix()
                            ? left + " " + relation + " " + right
                            : relation + "(" + left + ", " + right + ")");
        }
    }

    LabelTests and(Comparison comparison) {
        return new LabelTests(comparisons.append(comparison));
    }

    @Override
    public boolean test(Label label) {
        for (List<Comparison> rest = comparisons; !rest.isEmpty(); rest = rest.tail()) {
            if (!rest.head().passes(label)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return comparisons
                .find(one -> one.relation == Relation.EQUAL && one.answer && comparisons.size() == 1)
                .map(one -> one.constant.toString())
                .getOrElse(() -> comparisons.isEmpty() ? "_" : comparisons.mkString("(", " and ", ")"));
    }
}
