package dev.uncal.cli.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.cli.internal.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripCommandTest extends Workspace {
    private static final String ROUNDTRIP = "roundtrip p.unql s.uncal";

    @Test
    void itTellsWhatCanBeEditedAndWritesNothing() throws IOException {
        List<Path> files = filesBelow("");
        uncal(0, ROUNDTRIP);
        assertThat(out)
                .containsPattern("\noffer +1:9 +no \\[1] +choice \\[2] +yes\n")
                .containsPattern("\noffer.title.<string> +copied +yes +yes +yes\n")
                .contains("[1] the label is a constant of the program", "(* uncal: on-delete $i *)", "the laws hold");
        assertThat(filesBelow("")).isEqualTo(files);
        assertThat(read("s.uncal")).isEqualTo(SHOP);
    }

    @Test
    void theSuggestedCommentSettlesTheChoice() throws IOException {
        write("p.unql", "(* uncal: on-delete $i *)\n" + OFFERS);
        uncal(0, ROUNDTRIP);
        assertThat(out).containsPattern("\noffer +2:9 +no \\[1] +yes +yes\n");
    }

    @Test
    void computedLabelsKeepTheirShape() throws IOException {
        write(
                "p.unql",
                "select {($n ^ \" (new)\"): {($p * 12 + 1): {}}} where {item: {name: {$n: $a}, price: {$p: $b}}} in $db");
        uncal(0, ROUNDTRIP + " --samples 5");
        assertThat(out).containsPattern("\n<string> +\\S+ +yes ").containsPattern("\n<string>.<number> +\\S+ +yes ");
    }

    @Test
    void theTableDependsOnTheSeedAlone() {
        uncal(0, ROUNDTRIP + " --seed -7 --optimize none");
        String first = out;
        uncal(0, ROUNDTRIP + " --seed -7");
        assertThat(out).isEqualTo(first);
        uncal(2, ROUNDTRIP + " --seed x");
        uncal(2, ROUNDTRIP + " --samples 0");
    }

    @Test
    void recursiveDataHasFewPlaces() throws IOException {
        write("p.unql", "select $db");
        write("s.uncal", "{v: 1, next: ".repeat(50) + "{}" + "}".repeat(50));
        uncal(0, ROUNDTRIP + " --samples 1");
        assertThat(out.lines()).hasSizeLessThan(16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --key role", " --strict --seed 2"})
    void mixedEditsLeaveHiddenDataWithItsRecord(String options) throws IOException {
        write(
                "p.unql",
                "(* uncal: on-delete $m *) select {$t: (select {[]: {name: $n, role: $r}} where {[]: $m} in $l,"
                        + " {name: $n, role: $r} in $m)} where {$t: $l} in $db");
        write("s.yaml", """
                red:
                  - {name: ada, role: dev, pin: 1}
                  - {name: ben, role: qa, pin: 2}
                  - {name: cy, role: ops, pin: 3}
                blue:
                  - {name: di, role: hr, pin: 4}
                  - {name: ed, role: sre, pin: 5}
                """);
        uncal(0, "roundtrip p.unql s.yaml" + options);
        assertThat(out).containsPattern("sets of mixed edits: the laws hold.\n.* checked [1-9]\\d+ times");
    }

    @Test
    void recordsThatLookAlikeDoNotStopTheOthersFromBeingChecked() throws IOException {
        write("p.unql", "select {[]: {name: $n}} where {[]: $u} in $db, {name: $n} in $u");
        write(
                "s.yaml",
                "[{name: a, pin: 1}, {name: b, pin: 2}, {name: a, pin: 3}, {name: c, pin: 4}, {name: d, pin: 5}]");
        uncal(0, "roundtrip p.unql s.yaml --on-delete u");
        assertThat(out).containsPattern("checked [1-9]\\d+ times");
    }

    @Test
    void aViewSchemaRulesOutTheEditsThatBreakIt() throws IOException {
        String schema = "package lib { class Lib { reference books[*] ordered container : Book; }"
                + " class Book { attribute title : String; attribute cost[0-1] : Integer; } }";
        write("source.km3", schema.replace("title :", "title[0-1] :"));
        write("view.km3", schema);
        write("s.xmi", "<Lib xmlns=\"lib\"><books title=\"a\" cost=\"1\"/><books title=\"b\" cost=\"2\"/></Lib>");
        String command = "roundtrip -e $db s.xmi --schema source.km3";
        uncal(0, command);
        assertThat(out).containsPattern("\nLib.books.Book.title +copied +no \\S+ +yes ");
        uncal(0, command + " --view-schema view.km3");
        assertThat(out)
                .containsPattern("\nLib.books.Book.title +copied +no \\S+ +no ")
                .contains("the view would break its schema", "sets of mixed edits: the laws hold");
        write("view.km3", schema.replace("cost", "price"));
        uncal(1, command + " --view-schema view.km3");
        assertThat(err).contains("the view breaks its schema");
    }

    @Test
    void anEmptyViewHasNothingToEdit() throws IOException {
        write("s.uncal", "{}");
        uncal(0, ROUNDTRIP);
        assertThat(out).contains("no edges");
    }
}
