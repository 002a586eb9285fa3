package dev.uncal.vtcl;

/** A machine's qualified name, and how many members of each kind it has. */
public record MachineSummary(String name, int patterns, int gtRules, int rules, int functions) {
    /** Such as {@code roads: patterns 2, GT rules 1, rules 1, functions 0}. */
    @Override
    public String toString() {
        return name + ": patterns " + patterns + ", GT rules " + gtRules + ", rules " + rules + ", functions "
                + functions;
    }
}
