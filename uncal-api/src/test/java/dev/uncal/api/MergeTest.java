package dev.uncal.api;

import static dev.uncal.api.Editing.STAFF;
import static dev.uncal.api.PutOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Records are written {@code NAME:ROLE:PIN}, and without the pin in views. */
class MergeTest {
    private static final String TEAMS = "(* uncal: on-delete $m *) select {$t: (select {[]: {name: $n, role: $r}}"
            + " where {[]: $m} in $l, {name: $n, role: $r} in $m)} where {$t: $l} in $db";

    private final Editing staff = Editing.of(STAFF, records("Ann:dev:1 Bob:qa:2 Cy:pm:3"));

    private static String records(String list) {
        return List.of(list.split(" ", -1))
                .filter(record -> !record.isEmpty())
                .map(record -> List.of("name", "role", "pin")
                        .zipWith(List.of(record.split(":", -1)), (field, value) -> field + ": " + value)
                        .mkString("{", ", ", "}"))
                .mkString("[", ", ", "]");
    }

    private static String teams(String lists) {
        return List.of("red", "blue", "grey")
                .zipWith(List.of(lists.split("/", -1)), (team, members) -> team + ": " + records(members))
                .mkString("{", ", ", "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ann:ops Bob:qa Cy:pm | Cy:pm:3 Bob:qa:2 Ann:dev:1          | Cy:pm:3 Bob:qa:2 Ann:ops:1
            Ann:ops Bob:qa Cy:pm | Di:dev:4 Ann:dev:1 Cy:pm:3          | Di:dev:4 Ann:ops:1 Cy:pm:3
            Ann:ops Bob:qa Cy:pm | Ann:dev:1 Rob:qa:2 Cy:pm:3          | Ann:ops:1 Rob:qa:2 Cy:pm:3
            Eve:ops Bob:qa Cy:pm | Eve:ops:5 Bob:qa:2 Cy:pm:3          | Eve:ops:5 Bob:qa:2 Cy:pm:3
            Eve:ops Bob:qa Cy:pm | Eve:dev:1 Bob:qa:2 Cy:pm:3          | Eve:ops:1 Bob:qa:2 Cy:pm:3
            Bob:qa Cy:pm         | Bob:qa:2 Cy:pm:3 Di:hr:4            | Bob:qa:2 Cy:pm:3 Di:hr:4
            Ann:dev Di:hr Bob:qa Cy:pm | Ann:dev:1 Bob:qa:2 Cy:pm:3 Di:hr:4 | Ann:dev:1 Bob:qa:2 Cy:pm:3 Di:hr:4
            Cy:pm Ann:dev Bob:qa | Cy:pm:3 Di:hr:4 Ann:dev:1 Bob:qa:2  | Cy:pm:3 Di:hr:4 Ann:dev:1 Bob:qa:2
            Cy:pm Ann:dev Bob:qa | Ann:dev:1 Cy:hr:3                   | Cy:hr:3 Ann:dev:1
            """)
    void editsFindTheirRecordsAndAreMadeOnce(String edited, String today, String expected) {
        staff.meanwhile(records(today)).gives(records(edited), records(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ann:ops Bob:qa Cy:pm | Eve:ops:1 Bob:qa:2 Cy:pm:3
            Bob:qa Cy:pm         | Bob:qa:2 Cy:pm:3
            Bob:qa Cy:pm Ann:dev | Bob:qa:2 Cy:pm:3 Eve:dev:1
            """)
    void anEditToARecordWithAnotherNameIsAConflictUnlessItIsTheSame(String edited, String expected) {
        Editing renamed = staff.meanwhile(records("Eve:dev:1 Bob:qa:2 Cy:pm:3"));
        assertThat(renamed.refuses(records(edited)).toString())
                .contains("\"Eve\" stands in the place of \"Ann\"", "--on-replace same");
        renamed.with(DEFAULT.withOnReplace("new")).refuses(records(edited));
        renamed.with(DEFAULT.withOnReplace("same")).gives(records(edited), records(expected));
    }

    @Test
    void soIsAnInsertionBelowIt() {
        Editing renamed = Editing.of("select $db", "{web: {ports: [80]}, db: {ports: [5432]}}")
                .meanwhile("{site: {ports: [80]}, db: {ports: [5432]}}");
        String edited = "{web: {ports: [80, 443]}, db: {ports: [5432]}}";
        assertThat(renamed.refuses(edited).toString()).contains("site stands in the place of web");
        renamed.with(DEFAULT.withOnReplace("same")).gives(edited, edited.replace("web", "site"));
    }

    @Test
    void aDeclaredKeyPairsTheBaseWithTodaysViewToo() {
        String today = records("Eve:dev:5 Bob:qa:2 Cy:pm:3");
        Editing keyed = staff.meanwhile(today).with(DEFAULT.withKey("name").withOnReplace("same"));
        assertThat(keyed.refuses(records("Ann:ops Bob:qa Cy:pm")).toString()).contains("no longer in the view");
        keyed.gives(records("Eve:dev Bob:qa Cy:pm"), today);
    }

    @Test
    void twoNewRecordsOfOneNameAreAConflict() {
        Editing grown = staff.meanwhile(records("Ann:dev:1 Bob:qa:2 Cy:pm:3 Di:hr:4"));
        assertThat(grown.refuses(records("Ann:dev Bob:qa Cy:pm Di:ops")).toString())
                .contains("it has gained such a record, with other values");
        Editing table = Editing.of("select {$n: $r} where {[]: {name: {$n}, role: $r}} in $db", records("Ann:dev:1"));
        assertThat(table.meanwhile(records("Ann:dev:1 Di:hr:4"))
                        .refuses("{Ann: dev, Di: ops}")
                        .toString())
                .contains("it has gained such a record");
    }

    @Test
    void aNameThatRepeatsAnywayIdentifiesNothing() {
        Editing.of(STAFF, records("Ann:dev:1"))
                .meanwhile(records("Ann:dev:1 Ann:qa:2"))
                .gives(records("Ann:dev Ann:pm"), records("Ann:dev:1 Ann:pm Ann:qa:2"));
    }

    @Test
    void aDeclaredKeyThatTheSourceHasComeToRepeatIsRefused() {
        Editing twins = staff.meanwhile(records("Ann:dev:7 Ann:dev:1")).with(DEFAULT.withKey("name"));
        assertThat(twins.refuses(records("Ann:ops Bob:qa Cy:pm")).toString())
                .contains("two records now have the name \"Ann\"", "the other record is here");
    }

    @Test
    void aMoveBetweenCollectionsMerges() {
        Editing start = Editing.of(TEAMS, teams("Ann:dev:1 Bob:qa:2/Cy:pm:3/Di:hr:4"));
        String edited = teams("Bob:qa/Cy:pm Ann:dev/Di:hr");
        String moved = teams("Bob:qa:2/Cy:pm:3 Ann:dev:1/Di:hr:4");
        start.meanwhile(moved).gives(edited, moved);
        start.meanwhile(teams("Bob:qa:2 Ann:ops:1/Cy:pm:3/Di:hr:4")).gives(edited, moved.replace("dev", "ops"));
        assertThat(start.meanwhile(teams("Bob:qa:2/Cy:pm:3/Di:hr:4 Ann:dev:1"))
                        .refuses(edited)
                        .toString())
                .contains("it has moved to another place");
        start.meanwhile(moved).gives(teams("Ann:ops Bob:qa/Cy:pm/Di:hr"), moved.replace("dev", "ops"));
        assertThat(start.meanwhile(moved).refuses(teams("Bob:qa/Cy:pm/Di:hr")).toString())
                .contains("it has moved");
    }
}
