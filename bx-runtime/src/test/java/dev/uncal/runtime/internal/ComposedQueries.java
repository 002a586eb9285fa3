package dev.uncal.runtime.internal;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Random compositions of queries. Each reads and gives records under {@code a} and {@code b}, with a key {@code k}, a small
 * number {@code v} and a team {@code t}, so that every stage finds something to do.
 */
final class ComposedQueries {
    /** The variables that one pattern binds: the record, its key as a label or as a graph, and its number as a graph. */
    private record Row(String record, String key, boolean keyIsLabel, String value) {
        String keyGraph() {
            return keyIsLabel ? "{" + key + "}" : key;
        }
    }

    private final Random random;
    private List<String> named = List.empty();
    private int serial;

    private ComposedQueries(Random random) {
        this.random = random;
    }

    static String next(Random random) {
        return new ComposedQueries(random).select(2, true);
    }

    /** So many records of each kind. Four teams are shared by all of them, and each team lies on a cycle. */
    static Graph source(int records) {
        GraphBuilder builder = new GraphBuilder();
        int root = builder.addNode();
        builder.setInput(Marker.DEFAULT, root);
        int teams = builder.addNodes(4);
        for (int team = 0; team < 4; team++) {
            field(builder, teams + team, "v", team);
            builder.addEdge(teams + team, Label.symbol("t"), teams + (team ^ 1));
        }
        for (int i = 0; i < 2 * records; i++) {
            int record = builder.addNode();
            builder.addEdge(root, Label.symbol(i % 2 == 0 ? "a" : "b"), record);
            field(builder, record, "k", i / 2);
            field(builder, record, "v", i * 7 % 10);
            builder.addEdge(record, Label.symbol("t"), teams + i / 2 % 4);
        }
        return builder.build();
    }

    private static void field(GraphBuilder builder, int record, String name, int value) {
        int holder = builder.addNode();
        builder.addEdge(record, Label.symbol(name), holder);
        builder.addEdge(holder, Label.of(value), builder.addNode());
    }

    /** Only the outermost query may give more records than it reads. */
    private String select(int depth, boolean outermost) {
        if (depth > 0 && random.nextInt(7) == 0) {
            String name = fresh("all");
            String value = collection(depth);
            named = named.prepend(name);
            String body = select(depth, outermost);
            named = named.tail();
            return "select let " + name + " = " + value + " in (" + body + ")";
        }
        Row first = row();
        Row last = first;
        String where = clauses(first, depth);
        if (random.nextInt(5) < 2) {
            last = row();
            where += ", " + clauses(last, depth) + ", " + relation(first, last, outermost);
        }
        if (random.nextBoolean()) {
            where += ", " + filter(random.nextBoolean() ? first : last, depth);
        }
        return (random.nextInt(10) == 0 ? "select distinct " : "select ") + template(first, last, depth) + " where "
                + where;
    }

    private String collection(int depth) {
        if (named.nonEmpty() && random.nextBoolean()) {
            return named.head();
        }
        if (depth == 0 || random.nextInt(4) == 0) {
            return "$db";
        }
        Supplier<String> query = () -> "(" + select(depth - 1, false) + ")";
        return switch (random.nextInt(12)) {
            case 0 -> "(" + query.get() + " U " + query.get() + ")";
            case 1 -> "(replace _*.t -> $old by {v: 1} in " + query.get() + ")";
            case 2 ->
                "(let sfun copy({t: $g}) = {t: $g} | copy({$l: $g}) = {$l: copy($g)} in copy(" + query.get() + "))";
            default -> query.get();
        };
    }

    private Row row() {
        return new Row(fresh("r"), fresh("k"), random.nextBoolean(), fresh("v"));
    }

    private String clauses(Row row, int depth) {
        String path = any("a", "a", "a", "b", "b", "(a|b)", "_", "_*.a", "in?.b", fresh("l"));
        return "{%s: %s} in %s, {k: %s, v: %s} in %s"
                .formatted(path, row.record(), collection(depth), row.keyGraph(), row.value(), row.record());
    }

    private String relation(Row left, Row right, boolean mayMultiply) {
        String team = fresh("t");
        return switch (random.nextInt(mayMultiply ? 7 : 5)) {
            case 0, 1 -> left.key() + " = " + right.key();
            case 2 -> right.key() + " = " + left.key() + " + 1";
            case 3 -> "bisimilar(" + left.keyGraph() + ", " + right.keyGraph() + ")";
            case 4 -> right.key() + " = 7, " + left.value() + " < " + right.value();
            case 5 -> left.key() + " < " + right.key();
            default -> "{t: " + team + "} in " + left.record() + ", {t: " + team + "} in " + right.record();
        };
    }

    private String filter(Row row, int depth) {
        return switch (random.nextInt(depth == 0 ? 5 : 7)) {
            case 0 -> row.value() + " > " + random.nextInt(9);
            case 1 -> row.key() + " = 7";
            case 2 -> row.key() + " % 3 = 1";
            case 3 -> "{t+.v: 1} in " + row.record();
            case 4 -> "{v: " + random.nextInt(10) + "} in " + row.record();
            default -> any("", "not ") + "isempty(" + subquery(row, depth) + ")";
        };
    }

    /** One that may or may not depend on the row. */
    private String subquery(Row outer, int depth) {
        Row inner = row();
        String condition = any(inner.key() + " = " + outer.key(), inner.key() + " = 7", inner.key() + " < 3");
        return "(select {v: " + inner.value() + "} where " + clauses(inner, depth - 1) + ", " + condition + ")";
    }

    private String template(Row first, Row last, int depth) {
        String key = any(first.keyGraph(), first.key(), "{(" + first.key() + " + 1)}", last.keyGraph());
        String fields = "k: " + key + ", v: " + last.value();
        String label = any("a", "a", "b");
        String both = "{a: {" + fields + "}, b: {" + fields + ", t: " + last.record() + "}}";
        return switch (random.nextInt(depth == 0 ? 7 : 9)) {
            case 0 -> "{" + label + ": " + first.record() + "}";
            case 1, 2 -> both;
            case 3 -> "if " + last.value() + " < 5 then {a: {" + fields + "}} else {b: " + last.record() + "}";
            case 4 -> "let $made = {" + fields + "} in {a: $made, b: $made}";
            case 5 -> "{a: " + first.record() + " U {w: 1}} U (select $team where {t: $team} in " + last.record() + ")";
            case 6 -> "{" + label + ": {" + fields + "}}";
            default -> "{" + label + ": {" + fields + ", t: " + subquery(first, depth) + "}}";
        };
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String fresh(String stem) {
        return "$" + stem + ++serial;
    }
}
