package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.control.Either;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Records that move keep what the view hides, here a pin. Sources and views are YAML in flow style, unless named. */
class MovesTest {
    private static final String RULE = "(* uncal: on-delete $p *) ";
    private static final String NAMES = "select {[]: {name: $n}} where ";
    private static final String LISTS =
            RULE + "select {$t: (" + NAMES + "{[]: $p} in $l, {name: $n} in $p)} where {$t: $l} in $db";
    private static final String STAFF = RULE + "select {[]: {team: $t, staff: (" + NAMES
            + "{staff.[]: $p} in $x, {name: $n} in $p)}} where {[]: $x} in $db, {id: $t} in $x";
    private static final String MAPS = RULE
            + "select {$t: (select {$k: {role: $r}} where {$k: $p} in $m, {role: $r} in $p)} where {$t: $m} in $db";
    private static final String OF_TEAM = "(" + NAMES + "{[]: $p} in $db, {name: $n, team: {$u}} in $p, $u = $t)";
    private static final String GROUPS = RULE + "select distinct {$t: " + OF_TEAM + "} where {[]: {team: {$t}}} in $db";
    private static final String ROWS = RULE + "select distinct {[]: {team: $t, staff: (" + NAMES
            + "{[]: $p} in $db, {name: $n, team: $u} in $p, $u = $t)}} where {[]: {team: $t}} in $db";
    private static final String BY_TABLE = RULE + "select {$t: (" + NAMES
            + "{staff.[]: $p} in $db, {name: $n, team: {$u}} in $p, $u = $t)} where {teams.[]: {$t}} in $db";
    private static final String BY_TAG = RULE + "select {$t: (" + NAMES
            + "{staff.[]: $p} in $db, {name: $n, tags.[]: {$u}} in $p, $u = $t)} where {tags.[]: {$t}} in $db";
    private static final String TEAMS = "{red: [{name: a, pin: 1}, {name: b, pin: 2}], blue: [{name: c, pin: 3}]}";
    private static final String A = "{name: a, team: red, pin: 1}";
    private static final String B = "{name: b, team: red, pin: 2}";
    private static final String C = "{name: c, team: blue, pin: 3}";
    private static final String PEOPLE = list(A, B, C);

    static Stream<Arguments> betweenCollections() {
        return Stream.of(
                Arguments.of(
                        LISTS,
                        TEAMS,
                        "{red: [{name: b}], blue: [{name: a}, {name: c}]}",
                        "{red: [{name: b, pin: 2}], blue: [{name: a, pin: 1}, {name: c, pin: 3}]}"),
                Arguments.of(
                        LISTS,
                        TEAMS,
                        "{red: [], blue: [{name: c}, {name: b}, {name: z}, {name: a}]}",
                        "{red: [], blue: [{name: c, pin: 3}, {name: b, pin: 2}, {name: z}, {name: a, pin: 1}]}"),
                Arguments.of(
                        LISTS,
                        TEAMS,
                        "{red: [{name: b}], blue: [{name: c}], green: [{name: z}, {name: a}]}",
                        "{red: [{name: b, pin: 2}], blue: [{name: c, pin: 3}], green: [{name: z}, {name: a, pin: 1}]}"),
                Arguments.of(
                        LISTS,
                        TEAMS,
                        "{blue: [{name: c}, {name: a}]}",
                        "{blue: [{name: c, pin: 3}, {name: a, pin: 1}]}"),
                Arguments.of(
                        STAFF,
                        "[{id: red, staff: [{name: a, pin: 1}]}, {id: blue}]",
                        "[{team: red, staff: []}, {team: blue, staff: [{name: a}]}]",
                        "[{id: red, staff: []}, {id: blue, staff: [{name: a, pin: 1}]}]"),
                Arguments.of(
                        MAPS,
                        "{red: {a: {role: dev, pin: 1}, b: {role: qa, pin: 2}}, blue: {c: {role: ops, pin: 3}}}",
                        "{red: {b: {role: qa}}, blue: {c: {role: ops}, a: {role: dev}}}",
                        "{red: {b: {role: qa, pin: 2}}, blue: {c: {role: ops, pin: 3}, a: {role: dev, pin: 1}}}"),
                Arguments.of(
                        "select $db",
                        "{red: [{name: 'a', pin: 0x1}, {name: b}], blue: []}",
                        "{red: [{name: b}], blue: [{name: a, pin: 1, new: 2}]}",
                        "{red: [{name: b}], blue: [{name: 'a', pin: 0x1, new: 2}]}"));
    }

    static Stream<Arguments> betweenGroups() {
        String blueA = A.replace("red", "blue");
        String blueB = B.replace("red", "blue");
        return Stream.of(
                Arguments.of(GROUPS, PEOPLE, "{red: [{name: b}], blue: [{name: a}, {name: c}]}", list(blueA, B, C)),
                Arguments.of(GROUPS, PEOPLE, "{red: [{name: b}], blue: [{name: c}, {name: a}]}", list(B, C, blueA)),
                Arguments.of(
                        GROUPS, PEOPLE, "{red: [], blue: [{name: a}, {name: b}, {name: c}]}", list(blueA, blueB, C)),
                Arguments.of(GROUPS, PEOPLE, "{blue: [{name: a}, {name: b}, {name: c}]}", list(blueA, blueB, C)),
                Arguments.of(
                        GROUPS.replace("$p *)", "$q *)")
                                .replace("{[]: {team: {$t}}} in $db", "{[]: $q} in $db, {team: {$t}} in $q"),
                        PEOPLE,
                        "{blue: [{name: a}, {name: c}]}",
                        list(blueA, C)),
                Arguments.of(
                        "select distinct {$t: (select {[]: $n} where {[]: {name: $n, team: $u}} in $db, $u = $t)} where {[].team: $t} in $db",
                        PEOPLE,
                        "{red: [a, b, c]}",
                        list(A, B, C.replace("blue", "red"))),
                Arguments.of(GROUPS, PEOPLE, "{red: [{name: b}, {name: a}], blue: [{name: c}]}", list(B, A, C)),
                Arguments.of(
                        GROUPS,
                        PEOPLE,
                        "{red: [{name: a}], blue: [{name: c}], green: [{name: b}]}",
                        list(A, B.replace("red", "green"), C)),
                Arguments.of(
                        ROWS,
                        PEOPLE,
                        "[{team: red, staff: [{name: a}]}, {team: blue, staff: [{name: b}, {name: c}]}]",
                        list(A, blueB, C)),
                Arguments.of(
                        ROWS,
                        PEOPLE,
                        "[{team: red, staff: [{name: a}]}, {team: blue, staff: [{name: c}]}, {team: green, staff: [{name: b}]}]",
                        list(A, C, B.replace("red", "green"))),
                Arguments.of(
                        BY_TABLE,
                        "{teams: [red, blue, green], staff: " + PEOPLE + "}",
                        "{red: [{name: b}], blue: [{name: c}], green: [{name: a}]}",
                        "{teams: [red, blue, green], staff: " + list(A.replace("red", "green"), B, C) + "}"),
                Arguments.of(
                        BY_TAG,
                        "{tags: [x, y, z], staff: [{name: a, tags: [x, y], pin: 1}]}",
                        "{x: [{name: a}], y: [], z: [{name: a}]}",
                        "{tags: [x, y, z], staff: [{name: a, tags: [x, z], pin: 1}]}"),
                Arguments.of(
                        filters("{active: true} in $p", "{active: false} in $p"),
                        "[{name: a, active: true, pin: 1}, {name: b, active: false, pin: 2}]",
                        "{these: [], those: [{name: a}, {name: b}]}",
                        "[{name: a, active: false, pin: 1}, {name: b, active: false, pin: 2}]"),
                Arguments.of(
                        filters("{is: $s} in $p, $s = \"up\"", "{is: $s} in $p, $s != \"up\""),
                        "[{name: a, is: up, pin: 1}, {name: b, is: down, pin: 2}]",
                        "{these: [{name: a}, {name: b}], those: []}",
                        "[{name: a, is: up, pin: 1}, {name: b, is: up, pin: 2}]"),
                Arguments.of(
                        filters("{active: true} in $p", "isempty(select {x} where {active: true} in $p)"),
                        "[{name: a, active: true, pin: 1}, {name: b, pin: 2}]",
                        "{these: [{name: a}, {name: b}], those: []}",
                        "[{name: a, active: true, pin: 1}, {name: b, pin: 2, active: true}]"));
    }

    static Stream<Arguments> withinCollections() {
        return Stream.of(
                Arguments.of(
                        RULE + NAMES + "{[]: $p} in $db, {name: $n, team: \"red\"} in $p",
                        list(A, C, B),
                        "[{name: b}, {name: a}]",
                        list(B, A, C)),
                Arguments.of(
                        "select {[]: {name: $n, floor: $f}} where {staff.[]: {name: $n, team: $t}} in $db,"
                                + " {teams.[]: {id: $u, floor: $f}} in $db, $t = $u",
                        "{teams: [{id: red, floor: 1}, {id: blue, floor: 2}], staff: " + PEOPLE + "}",
                        "[{name: c, floor: 2}, {name: a, floor: 1}, {name: b, floor: 1}]",
                        "{teams: [{id: red, floor: 1}, {id: blue, floor: 2}], staff: " + list(C, A, B) + "}"),
                Arguments.of(
                        NAMES + "{_: $p} in $db, {name: $n} in $p",
                        "{x: {name: a}, y: {name: b}, z: {name: c}}",
                        "[{name: c}, {name: a}, {name: b}]",
                        "{z: {name: c}, x: {name: a}, y: {name: b}}"));
    }

    @ParameterizedTest
    @MethodSource({"betweenCollections", "betweenGroups", "withinCollections"})
    void aRecordKeepsItsHiddenData(String query, String source, String edited, String expected) {
        assertThat(text(put(query, "s.yaml", source, edited))).isEqualTo(expected);
    }

    static Stream<Arguments> texts() {
        String repeats = RULE + "select {$t: (" + NAMES + "{p: $p} in $l, {name: $n} in $p)} where {$t: $l} in $db";
        String edited = "{red: [{name: b}], blue: [{name: c}, {name: a}]}";
        return Stream.of(
                Arguments.of(
                        LISTS,
                        "s.yaml",
                        "red:\n  # first\n  - &a\n    name: a # lead\n    pin: 1\n  - name: b\n    boss: *a\nblue:\n- name: c\n",
                        edited,
                        "red:\n  - name: b\n    boss: &a\n      name: a # lead\n      pin: 1\nblue:\n- name: c\n# first\n- *a\n"),
                Arguments.of(
                        LISTS,
                        "s.yaml",
                        "red:\n  # first\n  - name: a # lead\n    pin: 1\nblue: []\n",
                        "{red: [], blue: [{name: a}]}",
                        "red: []\nblue:\n  # first\n  - name: a # lead\n    pin: 1\n"),
                Arguments.of(
                        LISTS,
                        "s.yaml",
                        "red:\n  # first\n  - name: a # lead\n    pin: 1\n  - name: b\nblue: [{name: c}]\n",
                        edited,
                        "red:\n  - name: b\nblue:\n  - {name: c}\n  # first\n  - name: a # lead\n    pin: 1\n"),
                Arguments.of(
                        LISTS,
                        "s.yaml",
                        "red: [\n  # first\n  {name: a, pin: 1}, # lead\n  {name: b}\n]\nblue:\n  - name: c\n",
                        edited,
                        "red: [\n  {name: b}\n]\nblue:\n  - name: c\n  # first\n  - {name: a, pin: 1} # lead\n"),
                Arguments.of(
                        STAFF,
                        "s.yaml",
                        "id: red\nstaff:\n- name: a # lead\n  pin: &p 1\n- name: b\n  pin: *p\n---\nid: blue\n",
                        "[{team: red, staff: [{name: b}]}, {team: blue, staff: [{name: a}]}]",
                        "id: red\nstaff:\n- name: b\n  pin: &p 1\n---\nid: blue\nstaff:\n- name: a # lead\n  pin: &p 1\n"),
                Arguments.of(
                        LISTS,
                        "s.json",
                        "{\"red\": [\n  {\"name\": \"a\", \"pin\": 1.0}, // lead\n  {\"name\": \"b\"}\n], \"blue\": [\n  {\"name\": \"c\"}\n]}",
                        edited,
                        "{\"red\": [\n  {\"name\": \"b\"}\n], \"blue\": [\n  {\"name\": \"c\"},\n  {\"name\": \"a\", \"pin\": 1.0} // lead\n]}"),
                Arguments.of(
                        STAFF,
                        "s.jsonl",
                        "{\"id\":\"red\",\"staff\":[{\"name\":\"a\",\"pin\":1.0}]}\n{\"id\":\"blue\",\"staff\":[]}\n",
                        "[{team: red, staff: []}, {team: blue, staff: [{name: a}]}]",
                        "{\"id\":\"red\",\"staff\":[]}\n{\"id\":\"blue\",\"staff\":[{\"name\":\"a\",\"pin\":1.0}]}\n"),
                Arguments.of(
                        repeats,
                        "s.uncal",
                        "{red: {p: {name: \"a\",  pin: 1}, p: {name: \"b\"}}, blue: {p: {name: \"c\"}}}",
                        edited,
                        "{red: {p: {name: \"b\"}}, blue: {p: {name: \"c\"}, p: {name: \"a\",  pin: 1}}}"),
                Arguments.of(
                        RULE + "select {p: {name: $n}} where {p: $p} in $db, {name: $n} in $p",
                        "s.uncal",
                        "{p: {name: \"a\", pin: 1}, q: 0, p: {name: \"b\", pin: 2}}",
                        "{p: [{name: b}, {name: a}]}",
                        "{p: {name: \"b\", pin: 2}, p: {name: \"a\", pin: 1}, q: 0}"));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void aRecordTakesItsTextAlong(String query, String file, String source, String edited, String expected) {
        assertThat(text(put(query, file, source, edited))).isEqualTo(expected);
    }

    @Test
    void asksBeforeItMakesUpTheValueOfAGroup() {
        Either<Refusal, Update> outcome = put(
                filters("{age: $a} in $p, $a >= 18", "{age: $a} in $p, $a < 18"),
                "s.yaml",
                "[{name: a, age: 40}, {name: b, age: 7}]",
                "{these: [], those: [{name: a}, {name: b}]}");
        assertThat(text(outcome)).contains("cannot move these[0]", "made up");
    }

    @Test
    void deletesAndInsertsOnlyWhereNothingIsHidden() {
        String query = RULE + "{staff: (" + NAMES + "{staff.[]: $p} in $db, {name: $n} in $p), guests: (" + NAMES
                + "{guests.[]: $p} in $db, {title: $n} in $p)}";
        String edited = "{staff: [], guests: [{name: g}, {name: a}]}";
        assertThat(text(put(query, "s.yaml", "{staff: [{name: a}], guests: [{title: g}]}", edited)))
                .isEqualTo("{staff: [], guests: [{title: g}, {title: a}]}");
        assertThat(put(query, "s.yaml", "{staff: [{name: a, pin: 1}], guests: [{title: g}]}", edited)
                        .isLeft())
                .isTrue();
    }

    private static String filters(String these, String those) {
        String people = NAMES + "{[]: $p} in $db, {name: $n} in $p, ";
        return RULE + "{these: (" + people + these + "), those: (" + people + those + ")}";
    }

    private static String list(String... items) {
        return "[" + String.join(", ", items) + "]";
    }

    private static Either<Refusal, Update> put(String query, String file, String source, String edited) {
        return Transformation.compile("q.unql", query, CompileOptions.DEFAULT)
                .get(Documents.read(file, source.getBytes(UTF_8)))
                .put(Documents.read("v.yaml", edited.getBytes(UTF_8)));
    }

    private static String text(Either<Refusal, Update> outcome) {
        return outcome.fold(Refusal::toString, update -> update.document().text());
    }
}
