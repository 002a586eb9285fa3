package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.util.Locale;

/** The functions from many labels to one. */
public enum Aggregation {
    COUNT,
    SUM,
    MIN,
    MAX;

    public static Option<Aggregation> spelled(String name) {
        return List.of(values()).find(aggregation -> aggregation.toString().equals(name));
    }

    /** Whether it looks at its operands, which may then be of the wrong kind. */
    public boolean readsValues() {
        return this != COUNT;
    }

    /** The result, or a {@link LabelFault}. A null is no value, and there is no least or greatest of none. */
    public Option<Label> apply(List<Label> operands) {
        List<Label> values = operands.filter(label -> label != Label.NULL);
        return switch (this) {
            case COUNT -> Option.some(Label.of(operands.size()));
            case SUM -> Option.some(sum(values));
            case MIN -> values.map(this::requireValue).reduceLeftOption((a, b) -> LabelOrder.compare(b, a) < 0 ? b : a);
            case MAX -> values.map(this::requireValue).reduceLeftOption((a, b) -> LabelOrder.compare(b, a) > 0 ? b : a);
        };
    }

    /** Floats are added as the decimals that they are written as, and rounded once, so that 0.1 and 0.2 give 0.3. */
    private Label sum(List<Label> values) {
        BigDecimal sum = BigDecimal.ZERO;
        boolean isWhole = true;
        for (Label value : values) {
            if (value instanceof Label.Int whole) {
                sum = sum.add(new BigDecimal(whole.value()));
            } else if (requireValue(value) instanceof Label.Real real && Double.isFinite(real.value())) {
                sum = sum.add(BigDecimal.valueOf(real.value()));
                isWhole = false;
            } else {
                throw new LabelFault(
                        "`sum` needs finite numbers, but got " + Labels.describe(value),
                        "convert a string with int(...) or float(...), or leave it out with isInt or isFloat");
            }
        }
        if (!isWhole && Double.isInfinite(sum.doubleValue())) {
            throw new LabelFault("the sum is no finite float", "ints have no such limit");
        }
        return isWhole ? new Label.Int(sum.toBigInteger()) : new Label.Real(sum.doubleValue());
    }

    private Label requireValue(Label label) {
        if (!Labels.isValue(label)) {
            boolean isArray = label == Label.ELEMENT;
            throw new LabelFault(
                    "`" + this + "` needs values, but got " + (isArray ? "an array in an array" : "the key " + label),
                    "select the values first, as in " + this + "((select $v where {" + (isArray ? "[].[]" : "PATH")
                            + ": $v} in ...))");
        }
        return label;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
