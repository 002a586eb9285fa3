package dev.uncal.casestudies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.api.Documents;
import dev.uncal.casestudies.internal.data.XmiClassModels;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The VTCL machine and the UnQL+ query must make the same tables. */
class ClassToTableTest {
    private static final Path STUDIES = Path.of("").toAbsolutePath();

    @TempDir
    private Path folder;

    @Test
    void theyAgreeOnTheSample() {
        assertAgreeOn(STUDIES.resolve("class2rdb-xmi/shop.xmi"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theyAgreeOnGeneratedModels(long seed) throws IOException {
        StringBuilder text = new StringBuilder();
        XmiClassModels.write(300, seed, text);

        assertAgreeOn(Files.writeString(folder.resolve("model.xmi"), text));
    }

    @Test
    void theQueryFitsItsSchemas() {
        Run fitting = checkAgainst("classes.ecore", "tables.ecore");
        Run swapped = checkAgainst("tables.ecore", "classes.ecore");

        assertThat(fitting.exit()).isZero();
        assertThat(fitting.err()).isEmpty();
        assertThat(swapped.exit()).isOne();
        assertThat(swapped.err()).contains("no valid source has `Model` here", "can build `Schema`");
    }

    private static Run checkAgainst(String source, String view) {
        return Run.uncal(
                STUDIES.resolve("class2rdb-xmi"),
                "",
                List.of("check", "class2rdb.unql", "--schema", source, "--view-schema", view));
    }

    private void assertAgreeOn(Path model) {
        String schema = "class2rdb-xmi/classes.ecore";
        Graph byMachine = graphOf(
                "run",
                "class-to-table/class-to-table.vtcl",
                model.toString(),
                "class-to-table/rdb.vtml",
                "--schema",
                schema);
        Graph byQuery =
                graphOf("get", "class2rdb-xmi/class2rdb.unql", model.toString(), "--schema", schema, "--to", "uncal");

        assertThat(byQuery.edgeCount()).isGreaterThan(20);
        assertThat(Bisimulation.difference(byMachine, byQuery)).isEmpty();
    }

    private static Graph graphOf(String... arguments) {
        Run run = Run.uncal(STUDIES, "", List.of(arguments));
        assertThat(run.exit()).as(run.err()).isZero();
        return Documents.read("tables.uncal", run.out().getBytes(UTF_8)).graph();
    }
}
