package dev.uncal.api;

import static dev.uncal.api.ArrayEditsTest.json;
import static dev.uncal.api.ArrayEditsTest.view;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits to the rows of a join. Tables are written as {@code a b, c d}: rows between commas, and cells between spaces. */
class JoinEditsTest {
    private static final String ROW = "select {[]: {name: $n, team: $t, floor: $f}} where ";
    private static final String USERS = "{users.[]: $u} in $db, {name: $n, team: $t} in $u";
    private static final String TEAMS = "{teams.[]: $p} in $db, {id: $t, floor: $f} in $p";
    private static final String BY_GRAPH = ROW + USERS + ", " + TEAMS;
    private static final String TEAMS_FIRST = ROW + TEAMS + ", " + USERS;
    private static final List<String> JOINS = List.of(
            BY_GRAPH,
            BY_GRAPH.replace("$t", "{$t}").replace("$f", "{$f}"),
            ROW + USERS + ", " + TEAMS.replace("$t", "$i") + ", $i = $t",
            ROW.replace("$t", "$i") + USERS + ", " + TEAMS.replace("$t", "$i") + ", $i = $t",
            "select {[]: ({name: $n, team: $t} U (select {floor: $f} where " + TEAMS.replace("$t", "$i")
                    + ", $i = $t))} where " + USERS);
    private static final String FLOORS = "red 1, blue 2, green 3, grey 2";
    private static final String STAFF = "Ann blue, Tom blue, Eve red, Zed green";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ann red 1, Tom blue 2, Eve red 1, Zed green 3    | Ann red, Tom blue, Eve red, Zed green   |
            Ann blue 2, Tom blue 2, Eve red 1, Zed red 1     | Ann blue, Tom blue, Eve red, Zed red    |
            Ann blue 2, Tom blue 2, Eve green 3, Zed red 1   | Ann blue, Tom blue, Eve green, Zed red  |
            Ann red 1, Tom green 3, Eve blue 2, Zed grey 2   | Ann red, Tom green, Eve blue, Zed grey  |
            Anna red 1, Tom blue 2, Eva red 1, Zed green 3   | Anna red, Tom blue, Eva red, Zed green  |
            Ann red 1, Tom blue 2, Zed green 3               | Ann red, Tom blue, Zed green            |
            Ann red 1, Tom blue 2, Eve red 1, Zed green 3, Cy grey 2 | Ann red, Tom blue, Eve red, Zed green, Cy grey |
            Tom blue 2, Eve red 1, Zed green 3, Ann red 1    | Tom blue, Eve red, Zed green, Ann red   |
            Ann red 1, Tom blue 1, Eve red 1, Zed green 3    | Ann red, Tom blue, Eve red, Zed green   | red 1, blue 1, green 3, grey 2
            Ann grey 2, Tom blue 5, Eve red 1, Zed green 3   | Ann grey, Tom blue, Eve red, Zed green  | red 1, blue 5, green 3, grey 2
            Ann red 7, Tom blue 2, Eve red 7, Zed green 3    | Ann red, Tom blue, Eve red, Zed green   | red 7, blue 2, green 3, grey 2
            """)
    void aRowTakesAnotherPartner(String edited, String staff, String floors) {
        for (String query : JOINS) {
            for (PutOptions law : List.of(
                    PutOptions.DEFAULT, PutOptions.DEFAULT.withStrictLaw(), PutOptions.DEFAULT.withSideEffects())) {
                assertThat(text(put(query, edited, law.withOnDelete("$u"))))
                        .as(query)
                        .isEqualTo(json(source(floors == null ? FLOORS : floors, staff))
                                .text());
            }
        }
    }

    @Test
    void theKeyMayBeBoundOnThePartnersSide() {
        String expected =
                json(source(FLOORS, "Ann red, Tom blue, Eve red, Zed green")).text();

        assertThat(text(put(TEAMS_FIRST, "Ann red 1, Eve red 1, Tom blue 2, Zed green 3", PutOptions.DEFAULT)))
                .isEqualTo(expected);
        assertThat(text(put(
                        TEAMS_FIRST,
                        "Eve red 1, Ann red 1, Tom blue 2, Zed green 3",
                        PutOptions.DEFAULT.withSideEffects())))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"2", "7"})
    void anotherTeamWithoutItsFloorNeedsConsentAndChangesNoFloor(int floor) {
        String edited = "Ann red " + floor + ", Tom blue 2, Eve red 1, Zed green 3";
        for (String query : JOINS) {
            assertThat(text(put(query, edited, PutOptions.DEFAULT)))
                    .contains("1 in place of [0].floor", "that partner's values");
            assertThat(text(put(query, edited, PutOptions.DEFAULT.withSideEffects())))
                    .isEqualTo(json(source(FLOORS, "Ann red, Tom blue, Eve red, Zed green"))
                            .text());
        }
    }

    @Test
    void aFloorAloneIsTheTeams() {
        for (String query : JOINS) {
            assertThat(text(put(query, "Ann blue 1, Tom blue 2, Eve red 1, Zed green 3", PutOptions.DEFAULT)))
                    .isEqualTo(json(source("red 1, blue 1, green 3, grey 2", STAFF))
                            .text());
        }
    }

    @Test
    void aTeamThatAllItsRowsRenameIsRenamedWithConsent() {
        String edited = "Ann navy 2, Tom navy 2, Eva red 1, Zed green 3";
        // In a subquery, no witness of the row's key leads to the partner.
        for (String query : JOINS.init()) {
            assertThat(text(put(query, edited, PutOptions.DEFAULT))).as(query).contains("needs your consent");
            assertThat(text(put(query, edited, PutOptions.DEFAULT.withChoice(1))))
                    .as(query)
                    .isEqualTo(json(source(FLOORS.replace("blue", "navy"), "Ann navy, Tom navy, Eva red, Zed green"))
                            .text());
        }
        assertThat(text(put(BY_GRAPH, "Ann navy 2, Tom blue 2, Eve red 1, Zed green 3", PutOptions.DEFAULT)))
                .contains("the new view would have no [0]");
    }

    @Test
    void aThirdTableFollowsTheSecond() {
        String tables = "{'sites': " + table("id city", "s1 Oslo, s2 Rome, s3 Bern") + ", 'teams': %s, 'users': %s}";
        String source = tables.formatted(
                table("id site", "red s1, blue s2"), table("name team", "Ann blue, Tom blue, Eve red"));
        String query = "select {[]: {name: $n, team: $t, site: $s, city: $c}} where " + USERS
                + ", {teams.[]: {id: $t, site: $s}} in $db, {sites.[]: {id: $s, city: $c}} in $db";
        String edited = table("name team site city", "Ann red s1 Oslo, Tom blue s3 Bern, Eve red s1 Oslo");

        assertThat(text(view(query, source, Optimization.FULL).put(json(edited))))
                .isEqualTo(json(tables.formatted(
                                table("id site", "red s1, blue s3"), table("name team", "Ann red, Tom blue, Eve red")))
                        .text());
    }

    @Test
    void aKeyMayHaveTwoFields() {
        String tables = "{'teams': " + table("site id floor", "n red 1, s blue 2") + ", 'users': %s}";
        String query = "select {[]: {name: $n, site: $s, team: $t, floor: $f}} where "
                + "{users.[]: {name: $n, site: $s, team: $t}} in $db, {teams.[]: {site: $s, id: $t, floor: $f}} in $db";
        View view = view(query, tables.formatted(table("name site team", "Ann s blue, Tom s blue")), Optimization.FULL);

        assertThat(text(view.put(json(table("name site team floor", "Ann n red 1, Tom s blue 2")))))
                .isEqualTo(json(tables.formatted(table("name site team", "Ann n red, Tom s blue")))
                        .text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1]       | [2, 3, 4]
            [1, 2, 3] | [4]
            [1, 2]    | [2, 1]
            {"a": 1}  | 5
            """)
    void thePartnersMayDifferInShape(String red, String blue) {
        String tables = "{'teams': {'red': " + red + ", 'blue': " + blue + "}, 'users': %s}";
        String query =
                ROW.replace("$t", "{$t}") + USERS.replace("$t", "{$t}") + ", {teams: {$k: $f}} in $db, string($k) = $t";
        String rows = "[{'name': 'Ann', 'team': 'red', 'floor': " + red + "}, {'name': 'Tom', 'team': 'blue', 'floor': "
                + blue + "}]";

        assertThat(text(view(query, tables.formatted(table("name team", "Ann blue, Tom blue")), Optimization.FULL)
                        .put(json(rows))))
                .isEqualTo(json(tables.formatted(table("name team", "Ann red, Tom blue")))
                        .text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Eve red 1, Tom blue 2, Zed green 3 | Tom blue, Eve red, Zed green
            Eve red 1, Zed green 3             | Eve red, Zed green
            """)
    void deletingRowsSparesASharedPartner(String edited, String staff) {
        for (PutOptions law : List.of(PutOptions.DEFAULT, PutOptions.DEFAULT.withSideEffects())) {
            assertThat(text(put(TEAMS_FIRST, edited, law.withOnDelete("outermost"))))
                    .isEqualTo(json(source(FLOORS, staff)).text());
        }
    }

    private static Either<Refusal, Update> put(String query, String edited, PutOptions options) {
        return view(query, source(FLOORS, STAFF), Optimization.FULL)
                .put(json(table("name team floor", edited)), options);
    }

    private static String text(Either<Refusal, Update> outcome) {
        return outcome.fold(Refusal::toString, update -> update.document().text());
    }

    private static String source(String floors, String staff) {
        return "{'teams': " + table("id floor", floors) + ", 'users': " + table("name team", staff) + "}";
    }

    private static String table(String columns, String rows) {
        return List.of(rows.split(", "))
                .map(row -> List.of(columns.split(" "))
                        .zipWith(
                                List.of(row.split(" ")),
                                (column, cell) ->
                                        "'" + column + "': " + (cell.matches("\\d+") ? cell : "'" + cell + "'"))
                        .mkString("{", ", ", "}"))
                .mkString("[", ", ", "]");
    }
}
