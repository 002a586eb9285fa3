package dev.uncal.lang.testing;

import io.vavr.collection.List;
import java.util.Random;
import java.util.function.Supplier;

/** The text of valid UnQL+ queries over the labels of {@link RandomGraphs}. The same seed gives the same query. */
public final class RandomQueries {
    private static final String LABEL = "$l";
    private static final String GRAPH = "$g";

    private final Random random;
    private int names;
    private List<String> mayBeAbsent = List.empty();

    /** Each pattern member multiplies the bindings, so a query gets only a few. */
    private int membersLeft = 5;

    /**
     * What a template may use, innermost first. A variable's prefix tells its kind.
     *
     * @param recursiveCalls whole calls, allowed only under constructors and branches
     */
    private record Scope(List<String> variables, List<String> functions, List<String> recursiveCalls) {
        static final Scope TOP = new Scope(List.of("$db"), List.empty(), List.empty());

        Scope with(List<String> bound) {
            return new Scope(variables.prependAll(bound).distinct(), functions, List.empty());
        }

        Scope withoutRecursion() {
            return with(List.empty());
        }
    }

    /** The variables of one {@code where} or case, as its patterns bind them. */
    private final class Binder {
        private final Scope outer;
        private List<String> bound = List.empty();
        private boolean mayShadow = true;

        Binder(Scope outer) {
            this.outer = outer;
        }

        /** A new variable, one that joins, or one that shadows. */
        String variable(String kind) {
            List<String> known = (mayShadow ? scope().variables() : bound).filter(name -> name.startsWith(kind));
            String name = !known.isEmpty() && oneIn(5) ? pick(known) : kind + ++names;
            bound = bound.prepend(name);
            return name;
        }

        String fresh(String kind) {
            bound = bound.prepend(kind + ++names);
            return bound.head();
        }

        /** For a step of a path: a new variable, or one that only this {@code where} has bound. */
        String step() {
            List<String> own = bound.removeAll(outer.variables());
            return own.isEmpty() || oneIn(2) ? fresh(LABEL) : pick(own);
        }

        Scope scope() {
            return outer.with(bound);
        }
    }

    private RandomQueries(Random random) {
        this.random = random;
    }

    /** Any query. It does not fail on any source. */
    public static String next(Random random) {
        return new RandomQueries(random).query(Scope.TOP, 3);
    }

    /**
     * A select that builds one root edge for each binding, and matches only in the source. The number of its root edges
     * is thus fixed, where for others it depends on which subgraphs an evaluator shares.
     */
    public static String nextCountable(Random random) {
        RandomQueries queries = new RandomQueries(random);
        Binder binder = queries.new Binder(Scope.TOP);
        String where = queries.where(binder, 0);
        return "select " + queries.distinct() + "{r: " + queries.template(binder.scope(), 1) + "}" + where;
    }

    private String query(Scope scope, int depth) {
        return switch (random.nextInt(6)) {
            case 0, 1 -> update(scope, depth);
            case 2 -> "select " + functions(scope, depth);
            default -> {
                Binder binder = new Binder(scope);
                String where = where(binder, depth - 1);
                yield "select " + distinct() + template(binder.scope(), depth - 1) + where;
            }
        };
    }

    /** Of rows that match only in the source, so that their number is fixed, and of values that it takes. */
    private String aggregate(Scope scope) {
        String value = LABEL + ++names;
        String rows = " where {" + path(1) + ": {" + value + ": {}}} in $db"
                + (oneIn(2) ? ", " + value + " != " + recent(scope.variables()) : "");
        String result = oneIn(2) ? value : "{[]: " + value + "}";
        return switch (random.nextInt(5)) {
            case 0 -> "count($db)";
            case 1 -> "count(select {r: {}}" + rows + ")";
            case 2 -> "sum(select " + result + rows + ", isInt(" + value + "))";
            default -> pick(List.of("min", "max")) + "(select " + result + rows + ", isInt(" + value + "))";
        };
    }

    private String distinct() {
        return oneIn(5) ? "distinct " : "";
    }

    private String update(Scope scope, int depth) {
        membersLeft--;
        Binder binder = new Binder(scope);
        if (oneIn(5)) {
            return updateByPatterns(binder, depth);
        }
        String head = path(2) + " -> " + (oneIn(4) ? edgeTarget(binder) : binder.variable(GRAPH));
        String tail = " in " + source(scope, depth - 1) + (oneIn(2) ? where(binder, depth - 1) : "");
        return change(head, tail, binder, depth);
    }

    /** GRoundTram's form without a path, whose first patterns lead to the target. */
    private String updateByPatterns(Binder binder, int depth) {
        String source = source(binder.outer, depth - 1);
        String parent = binder.fresh(GRAPH);
        String way = " where {" + oneEdge(binder) + ": " + parent + "} in " + source;
        String target = parent;
        if (oneIn(2)) {
            target = binder.fresh(GRAPH);
            String member = "{" + oneEdge(binder) + ": " + target + "}";
            boolean isUnder = oneIn(2);
            way += isUnder ? "" : ", " + member + " in " + parent;
            target = isUnder ? member + " under " + parent : oneIn(2) ? member : target;
        }
        return change(target, way + (oneIn(2) ? ", " + condition(binder.scope(), 1) : ""), binder, depth);
    }

    private String edgeTarget(Binder binder) {
        return "{" + oneEdge(binder) + ": " + binder.fresh(GRAPH) + "}";
    }

    private String oneEdge(Binder binder) {
        return oneIn(3) ? binder.fresh(LABEL) : path(0);
    }

    private String change(String head, String tail, Binder binder, int depth) {
        return switch (random.nextInt(3)) {
            case 0 -> (oneIn(2) ? "delete " : "remove ") + head + tail;
            case 1 -> "replace " + head + " by " + template(binder.scope(), depth - 1) + tail;
            default -> "extend " + head + " with " + template(binder.scope(), depth - 1) + tail;
        };
    }

    private String where(Binder binder, int depth) {
        List<String> clauses = List.empty();
        do {
            if (binder.scope().variables().size() == 1 || !oneIn(8)) {
                String source = source(binder.scope(), depth);
                boolean isOptional = oneIn(4);
                String pattern = pattern(binder, oneIn(12) ? 0 : 2);
                mayBeAbsent = isOptional ? mayBeAbsent.prependAll(binder.bound) : mayBeAbsent;
                clauses = clauses.append((isOptional ? "optional " : "") + pattern + " in " + source);
            }
            if (oneIn(8)) {
                clauses = clauses.append(capture(binder));
            }
            // A later pattern would capture the outer variables of the conditions before it.
            binder.mayShadow = false;
            if (clauses.isEmpty() || oneIn(4)) {
                clauses = clauses.append(condition(binder.scope(), Math.max(depth, 1)));
            }
        } while (membersLeft > 0 && oneIn(2));
        return clauses.mkString(" where ", ", ", "");
    }

    private String capture(Binder binder) {
        String text = operand(binder.scope());
        String form = pick(List.of("(?<%s>.)(?<%s>.*)", "(?<%s>[ab1])(?<%s>x)?", "(?<%s>.*?)(?<%s>[b-x]*)"));
        String first = binder.variable(GRAPH).substring(1);
        String second = "g" + ++names;
        binder.bound = binder.bound.prepend("$" + second);
        return "capture(" + text + ", \"" + form.formatted(first, second) + "\")";
    }

    /** Functions in an order that fails on no label. */
    private String computed(String operand) {
        return pick(List.of(
                        "upper(string(#))",
                        "lower(upper(symbol(#)))",
                        "trim(string(#))",
                        "float(length(string(#)))",
                        "int(string(length(string(#))))"))
                .replace("#", operand);
    }

    private String pattern(Binder binder, int depth) {
        if (depth == 0) {
            return oneIn(10) ? (oneIn(3) ? label() : "{}") : binder.variable(GRAPH);
        }
        return List.fill(membersLeft > 1 && oneIn(6) ? 2 : 1, () -> {
                    membersLeft--;
                    String way = oneIn(3) ? binder.variable(LABEL) : oneIn(10) ? namedPath(binder) : path(2);
                    return way + ": " + pattern(binder, membersLeft > 0 && oneIn(6) ? depth - 1 : 0);
                })
                .mkString("{", ", ", "}");
    }

    private String namedPath(Binder binder) {
        return "(" + path(1) + ")." + binder.step() + ".(" + path(1) + ")";
    }

    private String path(int depth) {
        return switch (random.nextInt(depth == 0 ? 4 : 10)) {
            case 0, 1 -> oneIn(8) ? pick(List.of("1", "\"x\"", "null", "true")) : symbol();
            case 2 -> "_";
            case 3 -> "!" + symbol();
            case 4 -> "(" + path(depth - 1) + ").(" + path(depth - 1) + ")";
            case 5 -> "_*." + symbol();
            case 6, 7 -> "(" + path(depth - 1) + "|" + path(depth - 1) + ")";
            default -> "(" + path(depth - 1) + ")" + pick(List.of("*", "*", "+", "?"));
        };
    }

    /** Something to match in: mostly a graph variable. */
    private String source(Scope scope, int depth) {
        if (depth > 0 && oneIn(4)) {
            return membersLeft > 0 && !oneIn(3)
                    ? "(" + query(scope.withoutRecursion(), depth) + ")"
                    : template(scope.withoutRecursion(), depth);
        }
        return oneIn(3) ? "$db" : recent(scope.variables().filter(name -> !name.startsWith(LABEL)));
    }

    private String template(Scope scope, int depth) {
        if (!scope.recursiveCalls().isEmpty() && oneIn(depth + 1)) {
            return pick(scope.recursiveCalls());
        }
        if (oneIn(12)) {
            return "(" + source(scope.withoutRecursion(), depth) + " ?? " + template(scope, depth - 1) + ")";
        }
        if (oneIn(25)) {
            return aggregate(scope);
        }
        if (depth <= 0) {
            return oneIn(6) ? (oneIn(2) ? label() : "{}") : recent(scope.variables());
        }
        Scope plain = scope.withoutRecursion();
        Supplier<String> part = () -> template(scope, depth - 1);
        return switch (random.nextInt(12)) {
            case 0 -> "(" + part.get() + " U " + part.get() + ")";
            case 1 -> "(if " + condition(plain, depth - 1) + " then " + part.get() + " else " + part.get() + ")";
            case 2 -> {
                Binder binder = new Binder(plain);
                String head = binder.variable(GRAPH) + " = " + template(plain, depth - 1);
                yield "(let " + head + " in " + template(binder.scope(), depth - 1) + ")";
            }
            case 3, 4, 5 -> membersLeft > 0 ? "(" + query(plain, depth) + ")" : part.get();
            case 6 ->
                scope.functions().isEmpty()
                        ? (oneIn(2) ? computed(source(plain, depth - 1)) : part.get())
                        : call(plain, depth);
            default ->
                List.fill(1 + random.nextInt(2), () -> edge(scope, depth)).mkString("{", ", ", "}");
        };
    }

    /** No recursive call may stand below a label that is a graph variable, or may be absent. */
    private String edge(Scope scope, int depth) {
        String label = edgeLabel(scope);
        boolean single = !label.contains("$")
                || (label.contains(LABEL) && !label.contains("$db") && !mayBeAbsent.exists(label::contains));
        return oneIn(8) ? label : label + ": " + template(single ? scope : scope.withoutRecursion(), depth - 1);
    }

    private String edgeLabel(Scope scope) {
        return oneIn(2) ? label() : operand(scope);
    }

    private String functions(Scope scope, int depth) {
        membersLeft--;
        List<String> group = List.fill(1 + random.nextInt(2), () -> "f" + ++names);
        String definitions = group.map(name -> List.fill(
                                1 + random.nextInt(3), () -> name + sfunCase(scope, group, depth))
                        .mkString("sfun ", " | ", ""))
                .mkString(" and ");
        Scope inner = new Scope(scope.variables(), scope.functions().prependAll(group), List.empty());
        String body = oneIn(4) ? "{r: " + call(inner, depth) + "} U " + template(inner, depth - 1) : call(inner, depth);
        return "(" + (oneIn(4) ? "let " : "letrec ") + definitions + " in " + body + ")";
    }

    private String sfunCase(Scope scope, List<String> group, int depth) {
        Binder binder = new Binder(scope);
        String way = oneIn(2) ? binder.variable(LABEL) : oneIn(2) ? symbol() : "(" + symbol() + "|" + symbol() + ")";
        boolean deep = oneIn(6);
        String below = deep ? pattern(binder, 1) : binder.variable(GRAPH);
        List<String> calls = deep ? List.empty() : group.map(name -> name + "(" + below + ")");
        Scope inner = new Scope(binder.scope().variables(), scope.functions(), calls);
        String edge = "{" + way + ": " + below + "}";
        return (oneIn(5) ? " " + edge : "(" + edge + ")") + " = " + template(inner, depth - 1);
    }

    private String call(Scope scope, int depth) {
        return recent(scope.functions()) + "(" + source(scope, depth - 1) + ")";
    }

    private String condition(Scope scope, int depth) {
        Supplier<String> part = () -> "(" + condition(scope, depth - 1) + ")";
        return switch (random.nextInt(depth <= 0 ? 8 : 14)) {
            case 0, 1, 2 -> operand(scope) + pick(List.of(" = ", " != ", " != ", " < ", " >= ")) + edgeLabel(scope);
            case 3 -> pick(List.of("isLabel", "isLabel", "isInt", "isString")) + "(" + operand(scope) + ")";
            case 4 -> pick(List.of("contains", "startsWith", "matches")) + "(" + operand(scope) + ", \"a\")";
            case 5 -> arithmetic(scope);
            case 6, 7 -> (oneIn(3) ? "" : "not ") + "isempty(" + source(scope, depth) + ")";
            case 8 -> "bisimilar(" + source(scope, depth) + ", " + template(scope, depth - 1) + ")";
            case 9, 10 -> "not " + part.get();
            case 11 -> part.get() + " and " + part.get();
            default -> part.get() + " or " + part.get();
        };
    }

    private String arithmetic(Scope scope) {
        List<String> labels = scope.variables().filter(name -> name.startsWith(LABEL));
        return labels.isEmpty() ? "true" : "not isInt(#) or # * 2 - 1 > 1".replace("#", recent(labels));
    }

    private String operand(Scope scope) {
        if (oneIn(25)) {
            return aggregate(scope);
        }
        String variable = recent(scope.variables());
        if (oneIn(14)) {
            return computed(variable);
        }
        return oneIn(10) ? pick(List.of("string", "symbol")) + "(" + variable + ")" : variable;
    }

    private String label() {
        return RandomGraphs.label(random).toString();
    }

    private String symbol() {
        return pick(RandomGraphs.SYMBOLS).toString();
    }

    private String recent(List<String> innermostFirst) {
        return pick(oneIn(2) ? innermostFirst.take(2) : innermostFirst);
    }

    private <T> T pick(List<T> choices) {
        return RandomGraphs.pick(random, choices);
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }
}
