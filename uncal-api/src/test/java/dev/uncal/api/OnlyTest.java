package dev.uncal.api;

import static dev.uncal.api.PutOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnlyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rename | {a: [1, 3], b: []}    | cannot rename a[1].2 to 3
            rename | {a: [1, 2], b: {}}    | cannot change b to {}
            insert | {a: [1, 2, 3], b: []} | cannot insert []: 3 at a
            delete | {a: [], b: []}        | cannot delete a[0]
            move   | {a: [2, 1], b: []}    | cannot move a[
            """)
    void eachKindIsAllowedByItsOwnWordAlone(String kind, String edited, String refusal) {
        Editing copy = Editing.of("select $db", "{a: [1, 2], b: []}");
        copy.with(DEFAULT.withOnly(kind)).gives(edited, edited);
        String others =
                List.of("rename", "insert", "delete", "move").remove(kind).mkString(",");
        assertThat(copy.with(DEFAULT.withOnly(others)).refuses(edited).toString())
                .contains(refusal, "of the kind " + kind);
    }

    @Test
    void itIsTheChangeToTheSourceThatCounts() {
        Editing teams = Editing.of(
                "select {red: (select {[]: {name: $n}} where {[]: {name: $n, team: \"red\"}} in $db),"
                        + " blue: (select {[]: {name: $n}} where {[]: {name: $n, team: \"blue\"}} in $db)}",
                "[{name: Ann, team: red}, {name: Bob, team: red}, {name: Cy, team: blue}]");
        teams.with(DEFAULT.withOnly("rename"))
                .gives(
                        "{red: [{name: Ann}], blue: [{name: Bob}, {name: Cy}]}",
                        "[{name: Ann, team: red}, {name: Bob, team: blue}, {name: Cy, team: blue}]");
    }

    @Test
    void aRefusedDeletionQuotesTheWholeRecord() {
        assertThat(Editing.of(Editing.STAFF, "[{name: Ann, role: dev}, {name: Bob, role: qa}]")
                        .with(DEFAULT.withOnly("rename"))
                        .refuses("[{name: Bob, role: qa}]")
                        .toString())
                .contains("this would delete []: {name: \"Ann\", role: \"dev\"}");
    }

    @Test
    void malformedOptionsAreRejected() {
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULT.withOnly("rename,update"));
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULT.withOnReplace("old"));
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULT.withKey("kind+,name"));
    }
}
