package dev.uncal.cli.internal.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.cli.internal.Workspace;
import dev.uncal.cli.internal.console.Console;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.Arguments;
import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyncCommandTest extends Workspace {
    private static final String SYNC = "sync l.unql l.yaml r.unql r.json";
    private static final String WHOLE = "sync all.unql a.json all.unql b.json";
    private static final String STATE = ".l.yaml.sync";
    private static final String LIST = "(* uncal: on-delete $p *) select {[]: {name: $n, seat: $s}}"
            + " where {[]: $p} in $db, {name: $n, desk: $s} in $p";
    private static final String MAP =
            "(* uncal: on-delete $p *) select {[]: {name: $n, seat: $s}} where {$n: $p} in $db, {room: $s} in $p";
    private static final String LEFT = "- {name: Ann, desk: 1, pay: 50}\n- {name: Bob, desk: 2, pay: 40}\n";
    private static final String RIGHT = "{\"Bob\": {\"room\": 2, \"born\": 11}, \"Ann\": {\"room\": 1, \"born\": 5}}";

    @BeforeEach
    void layOutPair() throws IOException {
        write("l.unql", LIST);
        write("r.unql", MAP);
        write("all.unql", "select $db");
        write("l.yaml", LEFT);
        write("r.json", RIGHT);
        uncal(0, SYNC);
    }

    private void edit(String file, String old, String now) throws IOException {
        assertThat(read(file)).contains(old);
        write(file, read(file).replace(old, now));
    }

    /** Two files that are their own views, with single quotes for double ones. */
    private void writeBoth(String left, String right) throws IOException {
        write("a.json", left.replace('\'', '"'));
        write("b.json", right.replace('\'', '"'));
    }

    private void assertBoth(String left, String right) throws IOException {
        assertThat(read("a.json").replace('"', '\'')).isEqualTo(left);
        assertThat(read("b.json").replace('"', '\'')).isEqualTo(right);
    }

    private void agreeOn(String both) throws IOException {
        writeBoth(both, both);
        uncal(0, WHOLE);
    }

    @Test
    void aDryRunAndACheckWriteNothing() throws IOException {
        String state = read(STATE);
        edit("l.yaml", "desk: 1", "desk: 7");
        edit("r.json", "\"room\": 2", "\"room\": 8");
        uncal(0, SYNC + " --dry-run");
        assertThat(out).contains("+- {name: Bob, desk: 8, pay: 40}", "\"Ann\": {\"room\": 7");
        uncal(1, SYNC + " --check");
        assertThat(err).contains("are not consistent");
        assertThat(read("l.yaml")).contains("desk: 2");
        assertThat(read("r.json")).contains("\"room\": 1");
        assertThat(read(STATE)).isEqualTo(state);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ann>Amy", "state 1>state 2", "uncal sync>", "\nview\n>\n", "checksum >checksum 0"})
    void aDamagedStateSaysHowToStartAgain(String damage) throws IOException {
        edit(STATE, damage.split(">", -1)[0], damage.split(">", -1)[1]);
        edit("l.yaml", "desk: 1", "desk: 7");
        String damaged = read(STATE);
        uncal(2, SYNC);
        assertThat(err).contains(STATE, "damaged", "to start again, delete");
        assertThat(read("r.json")).isEqualTo(RIGHT);
        assertThat(read(STATE)).isEqualTo(damaged);
    }

    @Test
    void aStateBelongsToItsFilesAndPrograms() throws IOException {
        write("other.json", "{}");
        uncal(2, "sync l.unql l.yaml r.unql other.json");
        assertThat(err).contains("from other files", "--state");
        uncal(0, "sync l.unql l.yaml r.unql other.json --state other.sync");
        assertThat(read("other.json")).contains("Ann", "Bob");
        edit("r.unql", "room", "born");
        uncal(2, SYNC);
        assertThat(err).contains("from other programs");
        assertThat(read("l.yaml")).isEqualTo(LEFT);
    }

    @Test
    void aStateSurvivesLineEndsLayoutAndSwapping() throws IOException {
        edit(STATE, "\n", "\r\n");
        edit("l.unql", " where", "\n  (* who sits where *)\nwhere");
        edit("l.yaml", "- {name: Bob, desk: 2, pay: 40}\n", "");
        uncal(0, "sync r.unql r.json l.unql l.yaml --state " + STATE);
        assertThat(read("r.json")).doesNotContain("Bob");
        uncal(0, SYNC);
    }

    @Test
    void noInputIsTakenForTheState() throws IOException {
        uncal(2, SYNC + " --state r.json");
        uncal(2, SYNC + " --state l.unql");
        uncal(2, SYNC + " --state s.uncal");
        assertThat(read("s.uncal")).isEqualTo(SHOP);
    }

    @Test
    void anEmptiedFileDeletesNothing() throws IOException {
        write("l.yaml", "");
        uncal(2, SYNC);
        assertThat(read("r.json")).isEqualTo(RIGHT);
    }

    @Test
    void anEditAgainstADeletionShowsBothLines() throws IOException {
        edit("l.yaml", "desk: 2", "desk: 3");
        write("r.json", "{\"Ann\": {\"room\": 1, \"born\": 5}}");
        uncal(1, SYNC);
        assertThat(err).contains("l.yaml:2", "r.json:1");
    }

    @Test
    void aRecordInAnothersPlaceIsAQuestion() throws IOException {
        edit("r.json", "\"Bob\": {\"room\": 2", "\"Cy\": {\"room\": 3");
        uncal(1, SYNC + " --prefer right");
        assertThat(err).contains("pay", "--choose");
        uncal(0, SYNC + " --choose 1 --dry-run");
        assertThat(out).contains("+- {name: Cy, desk: 3, pay: 40}");
        uncal(0, SYNC + " --choose 2");
        assertThat(read("l.yaml")).contains("Cy", "pay: 50").doesNotContain("pay: 40");
    }

    @Test
    void aRenamingBesideAnEditNeedsARule() throws IOException {
        edit("r.json", "Bob", "Rob");
        edit("l.yaml", "desk: 2", "desk: 3");
        uncal(1, SYNC);
        uncal(0, SYNC + " --on-replace same");
        assertThat(read("l.yaml")).contains("{name: Rob, desk: 3, pay: 40}");
        assertThat(read("r.json")).contains("\"Rob\": {\"room\": 3, \"born\": 11}");
    }

    @Test
    void theOptionsOfPutHoldOnBothSides() throws IOException {
        edit("l.yaml", "- {name: Bob, desk: 2, pay: 40}\n", "");
        uncal(1, SYNC + " --only rename,insert");
        write("l.yaml", LEFT);
        write("r.json", "{}");
        uncal(1, SYNC + " --only rename,insert");
        write("r.json", RIGHT);
        write("l.yaml", LEFT + "- {name: Bob, desk: 3}\n");
        uncal(1, SYNC + " --key name");
        assertThat(err).contains("l.yaml:2", "l.yaml:3");
    }

    @Test
    void orderIsSharedOnlyIfAProgramSaysSo() throws IOException {
        agreeOn("['a', 'b', 'c']");
        writeBoth("['c', 'a', 'b']", "['a', 'x', 'b', 'c']");
        uncal(0, WHOLE + " --dry-run");
        assertThat(out).contains("+[\"c\", \"a\", \"x\", \"b\"]").doesNotContain("b.json");
        write("all.unql", "(* uncal: ordered *) select $db");
        uncal(0, WHOLE);
        assertBoth("['c', 'a', 'x', 'b']", "['c', 'a', 'x', 'b']");
        writeBoth("['a', 'x', 'b', 'c']", "['b', 'c', 'a', 'x']");
        uncal(1, WHOLE);
        uncal(0, WHOLE + " --prefer right");
        assertBoth("['b', 'c', 'a', 'x']", "['b', 'c', 'a', 'x']");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.json all.unql b.json", "b.json all.unql a.json"})
    void additionsAtOnePlaceGetOneOrderWhicheverSideIsLeft(String files) throws IOException {
        write("all.unql", "(* uncal: ordered *) select $db");
        writeBoth("['a', 'y', 'b', 'p']", "['a', 'x', 'b', 'q']");
        uncal(0, "sync all.unql " + files);
        assertBoth("['a', 'y', 'x', 'b', 'q', 'p']", "['a', 'y', 'x', 'b', 'q', 'p']");
    }

    @Test
    void equalRecordsAreCounted() throws IOException {
        writeBoth("['a', 'a', 'b']", "['c', 'a']");
        uncal(0, WHOLE);
        assertBoth("['c', 'a', 'a', 'b']", "['c', 'a', 'a', 'b']");
        writeBoth("['c', 'a', 'b']", "['c', 'a', 'a', 'b']");
        uncal(0, WHOLE);
        assertBoth("['c', 'a', 'b']", "['c', 'a', 'b']");
    }

    @Test
    void newValuesKeepTheirSpellingsAndBrackets() throws IOException {
        agreeOn("{'v': 3.9}");
        writeBoth("{'v': 3.10, 'w': 1.50, 'l': [], 'm': {}}", "{'v': 3.9}");
        uncal(0, WHOLE);
        assertThat(read("b.json")).isEqualTo(read("a.json"));
    }

    @Test
    void aFieldHoldsOneValue() throws IOException {
        agreeOn("{'k': 1, 'v': 1}");
        writeBoth("{'k': 1, 'v': {'x': 1}}", "{'k': 1, 'v': [2]}");
        uncal(1, WHOLE);
        assertThat(err).contains("conflict");
        uncal(0, WHOLE + " --prefer left");
        assertBoth("{'k': 1, 'v': {'x': 1}}", "{'k': 1, 'v': {'x': 1}}");
        writeBoth("{'k': [5], 'v': {'x': 1}}", "{'k': 2, 'v': {'x': 1}}");
        uncal(1, WHOLE);
        uncal(0, WHOLE + " --prefer right");
        assertBoth("{'k': 2, 'v': {'x': 1}}", "{'k': 2, 'v': {'x': 1}}");
    }

    @Test
    void aMovedRecordTakesItsHiddenDataAndTheOtherSidesEdits() throws IOException {
        write(
                "all.unql",
                "(* uncal: on-delete $p *) select {$t: (select {[]: {name: $n, seat: $s}}"
                        + " where {[]: $p} in $ps, {name: $n, seat: $s} in $p)} where {$t: $ps} in $db");
        String ann = "{'name': 'Ann', 'seat': 1}";
        String cy = "{'name': 'Cy', 'seat': 3}";
        String teams = "{'a': [" + ann + "%s], 'b': [" + cy + "%s]}";
        String bob = ", {'name': 'Bob', 'seat': 2}";
        String paidBob = ", {'name': 'Bob', 'seat': 9, 'pay': 4}";
        agreeOn(teams.formatted(bob, ""));
        writeBoth(teams.formatted("", bob), teams.formatted(paidBob, ""));
        uncal(0, WHOLE);
        assertBoth(teams.formatted("", bob.replace('2', '9')), teams.formatted("", paidBob));
        writeBoth(teams.formatted(bob.replace('2', '9'), ""), teams.formatted("", ""));
        uncal(1, WHOLE);
        uncal(0, WHOLE + " --prefer right");
        assertBoth(teams.formatted("", ""), teams.formatted("", ""));
    }

    @Test
    void whatAJoinChangesElsewhereIsPassedOn() throws IOException {
        write(
                "j.unql",
                "select {[]: {name: $n, floor: $f}} where {people.[]: {name: $n, team: {$t}}} in $db,"
                        + " {teams: {$u: $f}} in $db, $t = $u");
        write("j.uncal", "{people: {[]: {name: \"Ann\", team: {x}}, []: {name: \"Bob\", team: {x}}}, teams: {x: 1}}");
        write("b.json", "[]");
        uncal(0, "sync j.unql j.uncal all.unql b.json");
        write("b.json", "[{\"name\": \"Ann\", \"floor\": 5}, {\"name\": \"Bob\", \"floor\": 1}]");
        uncal(1, "sync j.unql j.uncal all.unql b.json --strict");
        uncal(0, "sync j.unql j.uncal all.unql b.json --quiet");
        assertThat(err).contains("warning: this also changes");
        assertThat(read("j.uncal")).contains("x: 5");
        assertThat(read("b.json")).contains("\"Bob\", \"floor\": 5");
    }

    @Test
    void aRecordThatOneSideCannotShowIsNeverDeleted() throws IOException {
        write("small.unql", "select {[]: $v} where {[]: $v} in $db, {$n} in $v, $n < 10");
        writeBoth("[1]", "[1, 20]");
        uncal(1, "sync small.unql a.json all.unql b.json --allow-side-effects");
        assertBoth("[1]", "[1, 20]");
    }

    @Test
    void aSideMayBeAFolder() throws IOException {
        Files.createDirectory(folder.resolve("staff"));
        write("staff/ann.yaml", "name: Ann\ndesk: 1 # window\n");
        write("staff/bob.yaml", "name: Bob\ndesk: 2\n");
        write("f.unql", "select {[]: {name: $n, seat: $s}} where {$f: $p} in $db, {name: $n, desk: $s} in $p");
        uncal(0, "sync f.unql staff r.unql r.json");
        edit("r.json", "\"room\": 1", "\"room\": 7");
        edit("staff/bob.yaml", "2", "8");
        uncal(0, "sync f.unql staff/ r.unql r.json");
        assertThat(read("staff/ann.yaml")).isEqualTo("name: Ann\ndesk: 7 # window\n");
        assertThat(read("r.json")).contains("\"room\": 8");
        assertThat(folder.resolve(".staff.sync")).exists();
    }

    @Test
    void aViewMayHaveACycle() throws IOException {
        String ring = "&a\nname: x\nsize: 1\nnext:\n  name: y\n  size: 2\n  next: *a\n";
        write("a.yaml", ring);
        write("b.yaml", ring);
        uncal(0, "sync all.unql a.yaml all.unql b.yaml");
        edit("a.yaml", "size: 1", "size: 3");
        edit("b.yaml", "size: 2", "size: 4");
        uncal(0, "sync all.unql a.yaml all.unql b.yaml");
        assertThat(read("a.yaml")).isEqualTo(read("b.yaml")).contains("size: 3", "size: 4");
    }

    @Test
    void eachSideHasItsOwnSchema() throws IOException {
        write("a.km3", "package A { class Desk { attribute seat : Integer; } } package P { datatype Integer; }");
        write("b.km3", "package B { class Room { attribute door : Integer; } } package P { datatype Integer; }");
        write("a.xmi", "<Desk xmlns=\"A\" seat=\"1\"/>");
        write("b.xmi", "<Room xmlns=\"B\" door=\"2\"/>");
        write("a.unql", "select {n: $n} where {Desk.seat._: $n} in $db");
        write("b.unql", "select {n: $n} where {Room.door._: $n} in $db");
        uncal(0, "sync a.unql a.xmi b.unql b.xmi --left-schema a.km3 --right-schema b.km3 --prefer left");
        assertThat(read("b.xmi")).contains("door=\"1\"");
    }

    @Test
    void aWatchOutlivesAMistakeAndSyncsTheNextSave() throws Exception {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        Console console = new Console(
                InputStream.nullInputStream(), new ByteArrayOutputStream(), messages, folder, environment, false);
        SyncCommand command = new SyncCommand();
        Invocation call = new Invocation(
                Arguments.parse(command.syntax(), List.of("l.unql", "l.yaml", "r.unql", "r.json", "--watch")), console);
        write("l.yaml", "- {");
        Thread watcher = new Thread(() -> command.run(call));
        watcher.start();
        try {
            await(() -> messages.toString(StandardCharsets.UTF_8).contains("l.yaml:1"));
            write("l.yaml", LEFT.replace("desk: 1", "desk: 7"));
            await(() -> read("r.json").contains("\"room\": 7"));
        } finally {
            watcher.interrupt();
            watcher.join();
        }
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; tries < 1200 && !condition.call(); tries++) {
            Thread.sleep(50);
        }
        assertThat(condition.call()).isTrue();
    }
}
