package dev.uncal.runtime.internal.provenance;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelFunction;
import dev.uncal.runtime.internal.plan.Code;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Where an edge's label came from. */
public sealed interface Origin {
    /** The label of a source edge. */
    record Copied(int edge) implements Origin {}

    /** A literal of the program, as the run's edge {@code builtEdge} used it. */
    record Constant(Label value, Span span, int builtEdge) implements Origin {}

    /** A label of a read-only document. */
    record Foreign(Label value, Code.Document document, int edge) implements Origin {}

    /** A label that {@code match} gave: that word, a parameter's name, or a count. */
    record Matched(Label value, Code.Match match) implements Origin {}

    /** The result of an aggregate, as it is on today's source. */
    record Aggregated(Label value, String name, Span span) implements Origin {}

    /** The result of a label function. */
    record Computed(LabelFunction function, List<Origin> operands, Span span) implements Origin {}

    /** The equal labels that {@code distinct} merged. */
    record Merged(List<Origin> members) implements Origin {}

    /** Whether the label is copied or computed from a source edge that passes the test. */
    default boolean reads(IntPredicate sourceEdge) {
        if (this instanceof Copied copied) {
            return sourceEdge.test(copied.edge());
        } else if (this instanceof Computed computed) {
            return computed.operands().exists(operand -> operand.reads(sourceEdge));
        }
        return this instanceof Merged merged && merged.members().exists(member -> member.reads(sourceEdge));
    }

    /** Whether the label is a source edge's own, or that of several which {@code distinct} merged. */
    default boolean isCopied() {
        return this instanceof Copied
                || (this instanceof Merged merged && merged.members().forAll(Origin::isCopied));
    }

    /** The origin itself, or the first of those that {@code distinct} merged. */
    default Origin representative() {
        return this instanceof Merged merged ? merged.members().head().representative() : this;
    }

    /** An aggregate whose result the label is, or is computed from. */
    default Option<Aggregated> total() {
        if (this instanceof Computed computed) {
            return computed.operands().flatMap(Origin::total).headOption();
        } else if (this instanceof Merged merged) {
            return merged.members().flatMap(Origin::total).headOption();
        }
        return this instanceof Aggregated aggregated ? Option.some(aggregated) : Option.none();
    }

    /** What the label's computation starts from. */
    default Origin firstLeaf() {
        if (this instanceof Merged merged) {
            return merged.members().head().firstLeaf();
        }
        return this instanceof Computed computed ? computed.operands().head().firstLeaf() : this;
    }

    /** The source edges that the label is copied or computed from, left to right. */
    default IntSet sourceEdges() {
        IntSet edges = new IntLinkedOpenHashSet(1);
        reads(edge -> {
            edges.add(edge);
            return false;
        });
        return edges;
    }

    /** The label, given the source's labels. A computation that fails on them throws a {@link LabelFault}. */
    default Label value(IntFunction<Label> sourceLabels) {
        if (this instanceof Copied copied) {
            return sourceLabels.apply(copied.edge());
        } else if (this instanceof Constant constant) {
            return constant.value();
        } else if (this instanceof Foreign foreign) {
            return foreign.value();
        } else if (this instanceof Aggregated aggregated) {
            return aggregated.value();
        } else if (this instanceof Matched matched) {
            return matched.value();
        } else if (this instanceof Computed computed) {
            return computed.function()
                    .apply(computed.operands()
                            .map(operand -> operand.value(sourceLabels))
                            .toJavaArray(Label[]::new));
        }
        return ((Merged) this).members().head().value(sourceLabels);
    }
}
