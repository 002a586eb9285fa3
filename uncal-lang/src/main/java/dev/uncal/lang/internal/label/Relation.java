package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import java.math.BigDecimal;

/** The tests on two labels. Different kinds are unequal and unordered, but ints and floats compare by value. */
public enum Relation {
    EQUAL("="),
    NOT_EQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    CONTAINS("contains"),
    STARTS_WITH("startsWith"),
    ENDS_WITH("endsWith"),
    MATCHES("matches");

    static final int UNORDERED = 2;

    private final String spelling;

    Relation(String spelling) {
        this.spelling = spelling;
    }

    /** Whether it is written between its operands, not as a call. */
    public boolean isInfix() {
        return !Character.isLetter(spelling.charAt(0));
    }

    /** The answer, or a {@link LabelFault} for a regular expression that is malformed or past its budget. */
    public boolean holds(Label left, Label right) {
        if (this == EQUAL && !Labels.isNumber(right)) {
            return left.equals(right);
        }
        if (!isInfix()) {
            String text = Labels.textOf(left);
            String part = Labels.textOf(right);
            return text != null && part != null && holdsOfText(text, part);
        }
        int order = order(left, right);
        return switch (this) {
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
            case LESS -> order == -1;
            case AT_MOST -> order <= 0;
            case GREATER -> order == 1;
            default -> order == 0 || order == 1;
        };
    }

    private boolean holdsOfText(String text, String part) {
        return switch (this) {
            case CONTAINS -> text.contains(part);
            case STARTS_WITH -> text.startsWith(part);
            case ENDS_WITH -> text.endsWith(part);
            default -> Regex.of(part).match(text).isDefined();
        };
    }

    static int order(Label left, Label right) {
        if (left.equals(right)) {
            return 0;
        }
        if (Labels.isNumber(left) && Labels.isNumber(right)) {
            return orderNumbers(left, right);
        }
        if (left instanceof Label.Bool a && right instanceof Label.Bool b) {
            return Boolean.compare(a.value(), b.value());
        }
        String a = Labels.textOf(left);
        String b = Labels.textOf(right);
        if (a == null || b == null || left.getClass() != right.getClass()) {
            return UNORDERED;
        }
        return Integer.signum(orderCodePoints(a, b));
    }

    /** Exactly: a double cannot tell large integers apart. */
    private static int orderNumbers(Label left, Label right) {
        if (left instanceof Label.Int a && right instanceof Label.Int b) {
            return a.value().compareTo(b.value());
        }
        double a = Labels.toDouble(left);
        double b = Labels.toDouble(right);
        if (a != b) {
            return a < b ? -1 : a > b ? 1 : UNORDERED;
        }
        if (Double.isInfinite(a)) {
            return (left instanceof Label.Real ? 1 : -1) * (int) Math.signum(a);
        }
        return exact(left).compareTo(exact(right));
    }

    private static BigDecimal exact(Label number) {
        return number instanceof Label.Int whole
                ? new BigDecimal(whole.value())
                : new BigDecimal(Labels.toDouble(number));
    }

    private static int orderCodePoints(String a, String b) {
        for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return a.codePointAt(i) - b.codePointAt(i);
            }
        }
        return a.length() - b.length();
    }

    @Override
    public String toString() {
        return spelling;
    }
}
