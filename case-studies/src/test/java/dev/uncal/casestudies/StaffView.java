package dev.uncal.casestudies;

import dev.uncal.casestudies.Staff.Person;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Vector;

/** The kinds of query in {@link IntentTest}. Each says what its view of a model is, without running the query. */
enum StaffView {
    PROJECTION("select {[]: {name: $n, role: $r, score: $s}} where {PEOPLE: $p} in $db, PERSON(name, role, score)"),
    FILTER("select {[]: {name: $n, role: $r, score: $s}} where {PEOPLE: $p} in $db, PERSON(name, role, score),"
            + " ACTIVE"),
    JOIN("select {[]: {name: $n, role: $r, team: $t, floor: $f}} where {PEOPLE: $p} in $db, PERSON(name, role, team),"
            + " {TEAMS: $x} in $db, TEAM(team, floor)"),
    /** One list of people, shown by the value of a field. */
    GROUPS(
            "select {$k: (select {[]: {name: $n, role: $r}} where {PEOPLE: $p} in $db, PERSON(name, role, team), $t = $k)}"
                    + " where {TEAMS: $x} in $db, TEAM(key)"),
    /** A list of people in each team. */
    NESTED("select {$k: (select {[]: {name: $n, role: $r}} where {MEMBERS: $p} in $x, PERSON(name, role))}"
            + " where {TEAMS: $x} in $db, TEAM(key)"),
    /** A list of people, shown by name. */
    TABLE("select {$n: {role: $r, score: $s}} where {PEOPLE: $p} in $db, PERSON(name, role, score)"),
    /** People stored by name, which XMI cannot do. */
    MAP("select {$n: {role: $r, score: $s}} where {people: {$n: $p}} in $db, PERSON(role, score)"),
    /** Not everybody has a score. */
    OPTIONAL("select {[]: {name: $n, role: $r, score: $s}} where {PEOPLE: $p} in $db, PERSON(name, role),"
            + " optional PERSON(score)"),
    /** The same, where a missing score shows as 0. */
    DEFAULT("select {[]: {name: $n, role: $r, score: $s ?? 0}} where {PEOPLE: $p} in $db, PERSON(name, role),"
            + " optional PERSON(score)"),
    /** A list of people with their number and their total score, which the user leaves alone or corrects. */
    TOTALS(
            "select {rows: (select {[]: {name: $n, role: $r, score: $s}} where {PEOPLE: $p} in $db, PERSON(name, role, score)),"
                    + " people: count(select {x} where {PEOPLE: $p} in $db),"
                    + " total: sum(select $s where {PEOPLE: $p} in $db, PERSON(score))}"),
    /** The best first. */
    SORTED("select {[]: {name: $n, role: $r, score: $s}} where {PEOPLE: $p} in $db, PERSON(name, role, score)"
            + " order by $s desc, $n");

    /** {@link StaffFile#query} spells the words in capitals for its format. */
    final String template;

    StaffView(String template) {
        this.template = template;
    }

    /** The fields of a person that the view determines. */
    List<String> fields() {
        return switch (this) {
            case PROJECTION, OPTIONAL, DEFAULT, TABLE, MAP, TOTALS, SORTED -> List.of("name", "role", "score");
            case FILTER -> List.of("name", "role", "score", "status");
            case JOIN, GROUPS, NESTED -> List.of("name", "role", "team");
        };
    }

    boolean isByName() {
        return this == TABLE || this == MAP;
    }

    boolean allowsNoScore() {
        return this == OPTIONAL || this == DEFAULT;
    }

    boolean shows(Person person) {
        return this != FILTER || person.get("status").equals("active");
    }

    /** The people whose order the view shows, or that share a map. */
    List<Vector<Person>> collections(Staff staff) {
        return this == GROUPS || this == NESTED ? Staff.TEAMS.map(staff::in) : List.of(shown(staff));
    }

    /** As maps, lists and scalars. */
    Object of(Staff staff) {
        Vector<Person> shown = shown(staff);
        return switch (this) {
            case PROJECTION, SORTED, OPTIONAL, FILTER -> rows(shown.map(person -> person.only(PROJECTION.fields())));
            case DEFAULT -> rows(shown.map(person -> person.only(fields()).with("score", person.score())));
            case JOIN ->
                rows(shown.map(person ->
                        person.only(fields()).with("floor", Staff.FLOORS.apply((String) person.get("team")))));
            case GROUPS, NESTED ->
                Staff.TEAMS
                        .toLinkedMap(
                                team -> team,
                                team -> rows(staff.in(team).map(person -> person.only(List.of("name", "role")))))
                        .toJavaMap();
            case TOTALS -> withTotals(staff, staff);
            case TABLE, MAP -> byName(shown.map(person -> person.only(fields())));
        };
    }

    /** As its user saves it. */
    Object edited(Intent intent, boolean correctsTotals) {
        return this == TOTALS && !correctsTotals ? withTotals(intent.edited(), intent.start()) : of(intent.edited());
    }

    private static Object withTotals(Staff listed, Staff counted) {
        int total = counted.people()
                .map(person -> (Integer) person.get("score"))
                .sum()
                .intValue();
        return LinkedHashMap.of(
                        "rows",
                        PROJECTION.of(listed),
                        "people",
                        counted.people().size(),
                        "total",
                        total)
                .toJavaMap();
    }

    private Vector<Person> shown(Staff staff) {
        Vector<Person> shown = staff.people().filter(this::shows);
        return this == SORTED ? shown.sortBy(Person::name).sortBy(person -> -person.score()) : shown;
    }

    static Object rows(Vector<Person> people) {
        return people.map(person -> person.fields().toJavaMap()).toJavaList();
    }

    static Object byName(Vector<Person> people) {
        return people.toLinkedMap(
                        Person::name, person -> person.without("name").fields().toJavaMap())
                .toJavaMap();
    }
}
