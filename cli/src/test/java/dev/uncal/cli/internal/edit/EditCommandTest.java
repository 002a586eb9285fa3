package dev.uncal.cli.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.cli.internal.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditCommandTest extends Workspace {
    private static final String EDIT = "edit p.unql s.uncal";
    private static final String TEMPORARY = "it's a $folder; really";
    private static final String ONLY_TEA = "echo '{offer: {title: \"tea\", cost: 4}}' > \"$1\"";

    @BeforeEach
    void keepTemporaryFilesInSight() throws IOException {
        environment.put(
                "TMPDIR", Files.createDirectory(folder.resolve(TEMPORARY)).toString());
    }

    /** The editor runs one of these commands each time that it is opened, and then none. */
    private void editor(String... rounds) throws IOException {
        StringBuilder script = new StringBuilder("""
                change() { sed "$1" "$view" > next && cat next > "$view"; }
                view=$1
                echo >> rounds
                case $(($(wc -l < rounds))) in
                """);
        for (int round = 0; round < rounds.length; round++) {
            script.append(round + 1).append(") ").append(rounds[round]).append(";;\n");
        }
        write("editor.sh", script + "esac\n");
        environment.put("EDITOR", "sh editor.sh");
    }

    private Path keptView() throws IOException {
        assertThat(read("s.uncal")).isEqualTo(SHOP);
        Path kept = filesBelow(TEMPORARY).stream()
                .filter(file -> file.endsWith("view.uncal"))
                .findFirst()
                .orElseThrow();
        assertThat(err).contains("kept in " + kept);
        return kept;
    }

    @Test
    void anEditIsShownAndPutInPlace() throws IOException {
        editor("change s/jam/honey/; ls -ld \"${1%/*}\" > mode");
        uncal(0, EDIT);
        assertThat(read("s.uncal")).isEqualTo(SHOP.replace("jam", "honey"));
        assertThat(out).contains("+  item: {name: \"honey\"");
        assertThat(read("mode")).startsWith("drwx------");
        assertThat(filesBelow(TEMPORARY)).isEmpty();
    }

    @Test
    void visualComesFirstAndToPicksTheFormat() throws IOException {
        editor("case $1 in *.dot) change s/jam/honey/; esac");
        environment.put("VISUAL", environment.put("EDITOR", "false"));
        uncal(0, EDIT + " --to dot");
        assertThat(read("s.uncal")).contains("honey");
    }

    @Test
    void noEditWritesNothing() throws IOException {
        editor();
        uncal(0, EDIT + " -o new.uncal");
        assertThat(out).isEmpty();
        assertThat(folder.resolve("new.uncal")).doesNotExist();
        assertThat(filesBelow(TEMPORARY)).isEmpty();
    }

    @Test
    void aChangeToTheSourceMeanwhileIsMerged() throws IOException {
        editor("change s/jam/honey/; view=s.uncal; change s/4/5/");
        uncal(0, EDIT);
        assertThat(read("s.uncal")).isEqualTo(SHOP.replace("jam", "honey").replace("4", "5"));
    }

    @Test
    void theTextSurvivesASyntaxErrorAndARefusal() throws IOException {
        editor("change 's/jam/honey/;s/cost/%/'", "change s/%/fee/", "change s/fee/cost/");
        uncal(0, EDIT);
        assertThat(err).contains("cannot ");
        assertThat(read("s.uncal")).isEqualTo(SHOP.replace("jam", "honey"));
    }

    @Test
    void aRefusedViewSavedUnchangedIsKeptForPut() throws IOException {
        editor(ONLY_TEA);
        uncal(1, EDIT);
        assertThat(read("rounds")).hasSize(2);
        Files.move(keptView().getParent(), folder.resolve("kept"));
        uncal(0, "put p.unql s.uncal kept/view.uncal --on-delete i");
        assertThat(out).doesNotContain("jam");
        assertThat(err).doesNotContain("warning");
    }

    @Test
    void anEditorThatNeverMendsItsErrorIsStopped() throws IOException {
        environment.put("EDITOR", "echo % >>");
        uncal(2, EDIT);
        assertThat(keptView()).content().endsWith("%\n".repeat(10));
    }

    @Test
    void aFailingEditorChangesNothing() throws IOException {
        editor("change s/jam/honey/; exit 3");
        uncal(2, EDIT);
        assertThat(err).contains("status 3");
        assertThat(keptView()).content().contains("honey");
    }

    @Test
    void aDryRunKeepsTheEditedView() throws IOException {
        editor("change s/jam/honey/");
        uncal(0, EDIT + " --dry-run");
        assertThat(out).contains("honey");
        assertThat(keptView()).content().contains("honey");
    }

    @Test
    void aTerminalIsAskedForAnOpenChoice() throws IOException {
        editor(ONLY_TEA);
        typed = "7\n1\n";
        uncal(0, EDIT);
        assertThat(err).contains("Which way? 1 to 3");
        assertThat(read("s.uncal")).doesNotContain("jam", "6");
    }

    @Test
    void aTerminalIsAskedOnlyWhetherARecordIsNew() throws IOException {
        write("p.unql", "select {offer: {name: $n, cost: $p}} where {item: {name: $n, price: $p}} in $db");
        write("s.uncal", SHOP.replace("price: 6", "price: 6, stock: 9"));
        editor("change 's/jam/nut/; s/6/7/'");
        typed = "2\n";
        uncal(0, EDIT);
        assertThat(err)
                .containsSubsequence("keeps stock", "Which way? 1 to 2", "deleted item")
                .containsOnlyOnce("Which way?");
        assertThat(read("s.uncal")).isEqualTo(SHOP.replace("jam", "nut").replace("6", "7"));
    }

    @Test
    void aTerminalMayGiveUp() throws IOException {
        editor(ONLY_TEA);
        typed = "\nq\n";
        uncal(1, EDIT);
        assertThat(read("rounds")).hasSize(1);
        assertThat(keptView()).content().doesNotContain("jam");
    }

    @Test
    void badUsageIsFoundBeforeTheEditorOpens() throws IOException {
        uncal(2, EDIT);
        assertThat(err).contains("set VISUAL or EDITOR");
        editor();
        uncal(2, EDIT + " --on-delete nope");
        uncal(2, "edit p.unql - --from uncal");
        assertThat(folder.resolve("rounds")).doesNotExist();
        assertThat(filesBelow(TEMPORARY)).isEmpty();
    }
}
