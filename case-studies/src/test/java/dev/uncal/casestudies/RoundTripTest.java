package dev.uncal.casestudies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.casestudies.internal.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each study's sample, through the command line. */
class RoundTripTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void theSampleGivesTheExpectedView(Study study) {
        run(study, "get", "-o", "got.uncal");

        Run equiv = Run.uncal(folder, "", List.of("equiv", "got.uncal", file(study, "view.uncal")));

        assertThat(equiv.exit()).as(equiv.out() + equiv.err()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "A2D_XC, behind the loop",
        "CONSECUTIVE, after b.b.c",
        "EX1, leaf",
        "C2OSEL, North Mill",
        "C2OSEL, Harbour Depot",
        "CLASS2RDB, name",
        "CLASS2RDB, Customer",
        "CLASS2RDB, Date",
        "CLASS2RDB_STAGED, Customer",
        "CLASS2RDB_STAGED, Date",
        "PIPELINE, leaf",
        "PIM2PSM, title",
        "PIM2PSM, lending",
        "PIM2PSM, UUID"
    })
    void aRenameChangesJustThatStringOfTheSource(Study study, String value) throws IOException {
        String old = '"' + value + '"';
        String source = Files.readString(Path.of(file(study, "source.uncal")));
        run(study, "get", "-o", "got.uncal");
        Path view = folder.resolve("got.uncal");
        Files.writeString(view, Files.readString(view).replace(old, "\"renamed\""));

        Run put = run(study, "put", "got.uncal");

        assertThat(source).containsOnlyOnce(old);
        assertThat(put.out()).isEqualTo(source.replace(old, "\"renamed\""));
    }

    private Run run(Study study, String command, String... rest) {
        var words = io.vavr.collection.List.of(
                        command, study.programFile().toAbsolutePath().toString(), file(study, "source.uncal"))
                .appendAll(List.of(rest));
        Run run = Run.uncal(folder, "", words.asJava());
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private static String file(Study study, String name) {
        return Path.of(study.folder(), name).toAbsolutePath().toString();
    }
}
