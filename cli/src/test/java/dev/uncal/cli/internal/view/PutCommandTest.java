package dev.uncal.cli.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.cli.internal.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PutCommandTest extends Workspace {
    private static final String PUT = "put p.unql s.uncal v.uncal";
    private static final String TEA = "offer: {title: \"tea\", cost: 4}";
    private static final String JAM = "offer: {title: \"jam\", cost: 6}";
    private static final String OIL = "offer: {title: \"oil\", cost: 9}";

    @BeforeEach
    void takeView() {
        uncal(0, "get p.unql s.uncal -o v.uncal");
    }

    private void edit(String... offers) throws IOException {
        write("v.uncal", "{" + String.join(", ", offers) + "}");
    }

    private void assertSource(String expected) throws IOException {
        write("expected.uncal", expected);
        assertThat(read("s.uncal")).contains("// green");
        uncal(0, "equiv s.uncal expected.uncal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--on-delete outermost", "--on-delete i", "--on-delete=$i", "--choose 1", "--choose 1=1"})
    void aDeletionTakesTheNamedWay(String flag) throws IOException {
        edit(TEA);
        uncal(1, PUT + " --in-place");
        assertThat(err).contains("--choose", "--on-delete");
        uncal(0, PUT + " --in-place " + flag);
        assertThat(err).doesNotContain("warning");
        assertSource("{item: {name: \"tea\", price: 4}}");
    }

    @Test
    void eachOpenEditTakesItsOwnChoice() throws IOException {
        edit();
        uncal(0, PUT + " --choose 1=1 --choose 2=2");
        assertThat(out).doesNotContain("tea", "jam").contains("price: 6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--choose 0|count from 1",
                "--choose a=1|EDIT=N",
                "--choose 99999999999|EDIT=N",
                "--choose 1=1 --choose 1=2|two ways",
                "--on-delete=|single quotes",
                "--on-delete i,|cannot be",
                "--on-delete i,$nope|$nope"
            })
    void aMalformedChoiceIsBadUsage(String flags, String message) {
        uncal(2, PUT + " " + flags);
        assertThat(err).contains(message);
    }

    @Test
    void aDeletionWithoutABaseIsWarnedOfFirst() throws IOException {
        Files.delete(folder.resolve(".v.uncal.base"));
        edit(TEA, JAM.replace("6", "7"));
        uncal(0, PUT);
        assertThat(err).doesNotContain("warning");
        edit(TEA);
        uncal(0, PUT + " --on-delete i");
        assertThat(err).startsWith("warning: ").contains("has no base", "--base");
    }

    @Test
    void oneViewFileTakesRoundAfterRoundOfEdits() throws IOException {
        String put = PUT + " --in-place --on-delete i";
        edit(TEA, JAM, OIL);
        uncal(0, put);
        edit(TEA, JAM, OIL.replace("9", "8"));
        uncal(0, put);
        edit(TEA, OIL.replace("9", "8"));
        uncal(0, put);
        assertSource("{item: {name: \"tea\", price: 4}, item: {name: \"oil\", price: 8}}");
        edit(TEA);
        uncal(0, put);
        uncal(0, put);
        assertThat(err).contains("nothing to put back");
        assertSource("{item: {name: \"tea\", price: 4}}");
    }

    @Test
    void aDotViewKeepsWorkingThoughItsNodeNamesGoStale() throws IOException {
        String put = "put p.unql s.uncal v.dot --in-place --on-delete i";
        uncal(0, "get p.unql s.uncal -o v.dot");
        write("v.dot", read("v.dot").replaceFirst("\\}\\s*$", """
                "0" -> o [label=offer]; o -> t [label=title]; o -> c [label=cost]
                t -> x [label="\\\\"oil\\\\""]; c -> y [label="9"]
                }
                """));
        uncal(0, put);
        write("v.dot", read("v.dot").replaceFirst("\"0\" -> \"2\".*", ""));
        uncal(0, put);
        write("v.dot", read("v.dot").replace("oil", "rum"));
        uncal(0, put);
        assertSource("{item: {name: \"tea\", price: 4}, item: {name: \"rum\", price: 9}}");
    }

    @Test
    void aDryRunShowsMixedEditsAndWritesNothing() throws IOException {
        write("p.unql", "select $db");
        uncal(0, "get p.unql s.uncal -o v.uncal");
        String base = read(".v.uncal.base");
        edit("item: {name: \"mate\", price: 4, stock: 2}", "item: {name: \"jam\"}");
        uncal(0, PUT + " --dry-run --in-place");
        assertThat(out)
                .contains("+  item: {name: \"mate\", price: 4, stock: 2}, // green\n", "+  item: {name: \"jam\"}\n");
        assertThat(read("s.uncal")).isEqualTo(SHOP);
        assertThat(read(".v.uncal.base")).isEqualTo(base);
    }

    @Test
    void aSourceThatChangedMeanwhileIsMergedInEveryRound() throws IOException {
        write("s.uncal", SHOP.replaceFirst("item", "item: {name: \"rye\", price: 1}, item"));
        edit(TEA.replace("4", "5"));
        uncal(0, PUT + " --in-place --on-delete i");
        edit(TEA.replace("4", "5"), OIL);
        uncal(0, PUT + " --in-place");
        assertSource(
                "{item: {name: \"rye\", price: 1}, item: {name: \"tea\", price: 5}, item: {name: \"oil\", price: 9}}");
    }

    @Test
    void aTrueConflictIsRefused() throws IOException {
        write("s.uncal", SHOP.replace("6", "8"));
        edit(TEA, JAM.replace("6", "7"));
        uncal(1, PUT + " --in-place");
        assertThat(err).contains("the source has changed");
        assertThat(read("s.uncal")).isEqualTo(SHOP.replace("6", "8"));
    }
}
