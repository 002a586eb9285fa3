package dev.uncal.casestudies.internal.bench;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A query on a JSON array of records, with the answer that plain Java gives. */
enum TableQuery {
    PLAIN("a plain `select`", TableQuery.ROWS),
    ORDER("`order by`, with two keys", TableQuery.ROWS + " order by $s desc, $n"),
    TOP("the same, with `limit 10`", TableQuery.ROWS + " order by $s desc, $n limit 10"),
    AGGREGATES(
            "`count`, `sum`, `min` and `max`",
            "select let $s = (select $v where {[].score: $v} in $db)"
                    + " in {count: count($db), sum: sum($s), min: min($s), max: max($s)}"),
    OPTIONAL(
            "`optional`, which a third lack",
            "select {[]: {name: $n, team: $t}} where {[]: $p} in $db, {name: $n} in $p, optional {team: $t} in $p");

    private static final String ROWS = "select {[]: {name: $n, score: $s}} where {[]: {name: $n, score: $s}} in $db";

    /** A record, which has a team unless that is 0. */
    record Player(String name, int score, int team) {
        String json(boolean withScore, boolean withTeam) {
            return "{\"name\":\"" + name + "\"" + (withScore ? ",\"score\":" + score : "")
                    + (withTeam && team > 0 ? ",\"team\":" + team : "") + "}";
        }
    }

    final String title;
    final String query;

    TableQuery(String title, String query) {
        this.title = title;
        this.query = query;
    }

    /** The same on every run. The scores are in no order, and about ten players share each. */
    static List<Player> players(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(i -> new Player("p" + i, random.nextInt(1 + count / 10), i % 3))
                .toList();
    }

    static String source(List<Player> players) {
        return players.stream().map(player -> player.json(true, true)).collect(joining(",\n", "[", "]\n"));
    }

    /** Whether a view is the right one, whatever its layout. */
    boolean isAnswer(String view, List<Player> players) {
        return view.replace(" ", "").replace("\n", "").equals(answer(players));
    }

    private String answer(List<Player> players) {
        Comparator<Player> best =
                Comparator.comparingInt(Player::score).reversed().thenComparing(Player::name);
        return switch (this) {
            case PLAIN, OPTIONAL -> rows(players.stream());
            case ORDER -> rows(players.stream().sorted(best));
            case TOP -> rows(players.stream().sorted(best).limit(10));
            case AGGREGATES -> {
                IntSummaryStatistics scores =
                        players.stream().mapToInt(Player::score).summaryStatistics();
                yield "{\"count\":" + scores.getCount() + ",\"sum\":" + scores.getSum() + ",\"min\":" + scores.getMin()
                        + ",\"max\":" + scores.getMax() + "}";
            }
        };
    }

    private String rows(Stream<Player> players) {
        return players.map(player -> player.json(this != OPTIONAL, this == OPTIONAL))
                .collect(joining(",", "[", "]"));
    }
}
