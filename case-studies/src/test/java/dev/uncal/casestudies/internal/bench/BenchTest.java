package dev.uncal.casestudies.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.api.Documents;
import dev.uncal.casestudies.internal.Study;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.optimizer.internal.rule.Fusion;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BenchTest {
    @ParameterizedTest
    @EnumSource
    void aGeneratedSourceHasTheSizeAskedForAndDependsOnlyOnTheSeed(Study study) {
        String source = generate(study, 3);

        assertThat(Documents.read("source.dot", source.getBytes(UTF_8)).graph().edgeCount())
                .isBetween(1000, 1500);
        assertThat(source).isEqualTo(generate(study, 3)).isNotEqualTo(generate(study, 4));
    }

    @ParameterizedTest
    @CsvSource({
        "table1 ex2, class2rdb",
        "table1 --edges 0, is not a whole number",
        "generate ex1 --to gif, gif",
        "generate, STUDY"
    })
    void badUsageIsExplained(String command, String message) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();

        assertThat(Bench.run(new PrintWriter(out), new PrintWriter(err), command.split(" ")))
                .isEqualTo(2);
        assertThat(err.toString()).contains(message);
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void theTableComparesEachLevelWithNone() {
        var none =
                new Table1.Row(Study.EX1, Level.NONE, HashMap.empty(), 2000, 9000, new Timing(6, 1), new Timing(12, 2));
        var fusions = HashMap.of(Fusion.FIRST, 1, Fusion.PROMOTED, 3);
        var full = new Table1.Row(Study.EX1, Level.FULL, fusions, 900, 4000, new Timing(2, 0.5), new Timing(16, 0));

        assertThat(Table1.markdown(List.of(none, full)).lines().skip(2))
                .containsExactly(
                        "| Ex1 | `none` | 0 / 0 / 0 | 2,000 | 9,000 | 6.0 ± 1.0 | 1.00 | 12.0 ± 2.0 | 1.00 |",
                        "|  | `full` | 1 / 0 / 3 | 900 | 4,000 | 2.0 ± 0.5 | 3.00 | 16.0 ± 0.0 | 0.75 |");
    }

    private static String generate(Study study, int seed) {
        StringWriter out = new StringWriter();
        PrintWriter both = new PrintWriter(out);
        int exit = Bench.run(both, both, "generate", study.folder(), "--edges=1000", "--seed=" + seed);
        assertThat(exit).as("%s", out).isZero();
        return out.toString();
    }
}
