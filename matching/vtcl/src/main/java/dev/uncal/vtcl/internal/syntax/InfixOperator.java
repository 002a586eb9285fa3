package dev.uncal.vtcl.internal.syntax;

/** The binary operators. A higher level binds tighter. */
public enum InfixOperator {
    OR("||", 1),
    XOR("xor", 1),
    AND("&&", 2),
    EQUAL("==", 3),
    NOT_EQUAL("!=", 3),
    LESS("<", 4),
    AT_MOST("<=", 4),
    GREATER(">", 4),
    AT_LEAST(">=", 4),
    PLUS("+", 5),
    MINUS("-", 5),
    TIMES("*", 6),
    DIVIDE("/", 6),
    REMAINDER("%", 6);

    public static final int LOOSEST = 1;

    private final String spelling;
    private final int level;

    InfixOperator(String spelling, int level) {
        this.spelling = spelling;
        this.level = level;
    }

    public int level() {
        return level;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
