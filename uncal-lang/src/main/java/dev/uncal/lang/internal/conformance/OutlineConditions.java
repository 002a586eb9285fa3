package dev.uncal.lang.internal.conformance;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.conformance.OutlineScope.Binding;
import dev.uncal.lang.internal.conformance.OutlineScope.Candidates;
import dev.uncal.lang.internal.conformance.OutlineScope.Fixed;
import dev.uncal.lang.internal.conformance.OutlineScope.OfRec;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.Condition;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Finds which ways a condition may go. One that is not listed here may go both ways. */
record OutlineConditions(Outliner outliner, Sightings sightings) {
    /** What is known where a condition holds, and where it does not; none for a way that it cannot go. */
    record Branches(Option<OutlineScope> then, Option<OutlineScope> otherwise) {
        static final Branches NEITHER = new Branches(Option.none(), Option.none());

        static Branches of(OutlineScope scope, boolean mayHold, boolean mayFail) {
            return new Branches(Option.when(mayHold, scope), Option.when(mayFail, scope));
        }

        Branches negated() {
            return new Branches(/* then= */ otherwise, /* otherwise= */ then);
        }
    }

    /** For the whole condition of an {@code if}. */
    Branches decide(Condition condition, OutlineScope scope) {
        Branches branches = test(condition, condition, scope);
        if (branches.then.isDefined()) {
            sightings.noteHeld(condition);
        }
        return branches;
    }

    private Branches test(Condition condition, Condition whole, OutlineScope scope) {
        if (condition instanceof Condition.Constant constant) {
            return Branches.of(scope, constant.value(), !constant.value());
        } else if (condition instanceof Condition.Not not) {
            return test(not.operand(), whole, scope).negated();
        } else if (condition instanceof Condition.And and) {
            return both(test(and.left(), whole, scope), there -> test(and.right(), whole, there));
        } else if (condition instanceof Condition.Or or) {
            return both(
                            test(or.left(), whole, scope).negated(),
                            there -> test(or.right(), whole, there).negated())
                    .negated();
        } else if (condition instanceof Condition.Compare compare) {
            return compare(compare, whole, scope);
        } else if (condition instanceof Condition.HasKind kind) {
            return ask(
                    Outliner.bindingOf(kind.operand(), scope),
                    scope,
                    (label, answer) -> label.known().forAll(known -> kind.test().holds(known) == answer));
        } else if (condition instanceof Condition.IsEmpty isEmpty) {
            Outline graph = outliner.whole(isEmpty.graph(), scope);
            return Branches.of(scope, true, Outline.arcsOf(List.of(graph)).nonEmpty());
        } else if (condition instanceof Condition.Bisimilar bisimilar) {
            outliner.whole(bisimilar.left(), scope);
            outliner.whole(bisimilar.right(), scope);
        }
        return Branches.of(scope, true, true);
    }

    private static Branches both(Branches left, Function<OutlineScope, Branches> second) {
        Branches right = left.then.map(second).getOrElse(Branches.NEITHER);
        return new Branches(
                right.then, left.otherwise.toList().appendAll(right.otherwise).reduceOption(OutlineScope::or));
    }

    private Branches compare(Condition.Compare compare, Condition whole, OutlineScope scope) {
        Binding left = Outliner.bindingOf(compare.left(), scope);
        Binding right = Outliner.bindingOf(compare.right(), scope);
        boolean isConstantFirst = constantIn(right).isEmpty();
        Binding tested = isConstantFirst ? right : left;
        Option<Label> constant = constantIn(isConstantFirst ? left : right);
        if (constant.isEmpty()) {
            return Branches.of(scope, true, true);
        }
        Branches branches = ask(
                tested,
                scope,
                (label, answer) -> label.mayAnswer(answer, compare.relation(), constant.get(), isConstantFirst));
        if (!(tested instanceof OfRec of)) {
            return branches;
        }
        boolean isFound = (compare.relation() == Relation.NOT_EQUAL ? branches.otherwise : branches.then).isDefined();
        sightings.noteTest(compare, whole, of, constant.get(), scope.candidates(of.rec()).from, isFound);
        return sightings.isExcused(compare.span())
                ? new Branches(Option.some(scope.with(of.rec(), Candidates.ANY)), branches.otherwise)
                : branches;
    }

    private static Option<Label> constantIn(Binding binding) {
        return binding instanceof Fixed fixed ? fixed.label().known() : Option.none();
    }

    private Branches ask(Binding binding, OutlineScope scope, BiPredicate<PossibleLabel, Boolean> mayAnswer) {
        if (binding instanceof OfRec of) {
            outliner.spend(scope.candidates(of.rec()).arcs.size());
            return new Branches(
                    scope.narrowed(of.rec(), label -> mayAnswer.test(label, true)),
                    scope.narrowed(of.rec(), label -> mayAnswer.test(label, false)));
        }
        PossibleLabel label = ((Fixed) binding).label();
        return Branches.of(scope, mayAnswer.test(label, true), mayAnswer.test(label, false));
    }
}
