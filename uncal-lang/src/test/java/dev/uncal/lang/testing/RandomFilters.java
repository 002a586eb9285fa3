package dev.uncal.lang.testing;

import io.vavr.collection.List;
import java.util.Random;

/**
 * The text of UnQL+ queries that filter late: by a condition after further patterns, or by a query over another's records.
 * Any labels will do for most of their patterns, so that small {@link RandomGraphs} match.
 */
public final class RandomFilters {
    private final Random random;

    private RandomFilters(Random random) {
        this.random = random;
    }

    /** It does not fail on any source. */
    public static String next(Random random) {
        return new RandomFilters(random).query();
    }

    private String query() {
        String where = " where {$k: $x} in $db, {" + step() + ": $y} in " + pick("$x", "$db") + ", {$m: $z} in "
                + pick("$x", "$y", "$db") + pick("", ", {_._: $w} in $db");
        String record = "{p: $x, " + pick("p", "q", "q") + ": {s: $y}, t: {$m}}";
        String search = "{" + pick("p._", "p._._", "q.s._", "u._", "p._*.a", "u") + ": $v} in $r";
        return switch (random.nextInt(5)) {
            case 0 -> "select if " + filter() + " then {$m: $y} else {}" + where;
            case 1 -> "select {$m: $x} where {$k: {$m: $x}} in (select {$k: {$m: $y}}" + where + "), " + filter();
            case 2 ->
                "select {$m: $y}" + where + ", {" + pick("$n: $v} in $x, $n != a", "!b: $v} in $x", "1: $v} in $x");
            case 3 -> "select {o: $r, v: $v} where {r: $r} in (select {r: " + record + "}" + where + "), " + search;
            default -> "select let $r = " + record + " in (select {o: $r, v: $v} where " + search + ")" + where;
        };
    }

    private String filter() {
        return pick("$k != a", "$k = b and $m != b", "$m != c and $k != c", "$x != a", "isempty($x)", "$k = $m");
    }

    private String step() {
        return pick("_", "_", "a", "!a", "_?._");
    }

    private String pick(String... choices) {
        return RandomGraphs.pick(random, List.of(choices));
    }
}
