package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.internal.label.KindTest;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.diagnostic.Span;

import java.util.List;

/** A compiled condition. */
public sealed interface Test {
    /** Known without running. */
    record Constant(boolean value) implements Test {}

    /** Negation. */
    record Not(Test operand) implements Test {}

    /** Conjunction, left to right. */
    record And(Test left, Test right) implements Test {}

    /** Disjunction, left to right. */
    record Or(Test left, Test right) implements Test {}

    /** Equality with a constant that is no number, which the labels' numbers decide. */
    record Is(LabelCode operand, LabelCode.Constant constant, Span span) implements Test {}

    /** Any other relation between labels. */
    record Compare(Relation relation, LabelCode left, LabelCode right, Span span) implements Test {}

    /** A question about a label's kind. */
    record HasKind(KindTest kind, LabelCode operand, Span span) implements Test {}

    /** No labelled edge leaves any of the roots. */
    record IsEmpty(List<Code> roots, Span span) implements Test {}

    /** The roots are bisimilar in pairs. */
    record Bisimilar(List<Code> left, List<Code> right, Span span) implements Test {}
}
