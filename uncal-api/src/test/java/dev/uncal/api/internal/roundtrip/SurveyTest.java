package dev.uncal.api.internal.roundtrip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Formats;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.spi.DocumentLoader;
import dev.uncal.lang.internal.spi.ReadSettings;
import dev.uncal.lang.internal.spi.StoredGraph;
import dev.uncal.lang.internal.typing.MarkerInference;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.Law;
import dev.uncal.runtime.internal.PutPolicy;
import io.vavr.control.Option;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SurveyTest {
    private final StoredGraph source =
            Formats.named("uncal").read("s.uncal", "{a: 1}".getBytes(StandardCharsets.UTF_8), ReadSettings.DEFAULT);

    private Findings survey(Function<StoredGraph, Reading> reader) {
        Engine copy = new Engine(
                MarkerInference.check(Parsers.uncal(new SourceText("p.uncal", "$db"), Limits.DEFAULT)),
                Level.NONE,
                DocumentLoader.NONE,
                Limits.DEFAULT);
        return new Survey(copy, source, new PutPolicy(Law.DEFAULT), reader).run(1, Option.none());
    }

    @Test
    void aPatchedFileThatLostTheEditBreaksPutGet() {
        assertThat(survey(patched -> new Reading(patched.graph(), Option.none()))
                        .breaches())
                .isEmpty();
        Findings findings = survey(patched -> new Reading(source.graph(), Option.none()));
        assertThat(findings.breaches())
                .hasSize(6)
                .allMatch(breach -> breach.message().contains("PutGet fails"));
        assertThat(findings.table()).contains("broken").doesNotContain("yes");
    }

    @Test
    void getPutIsCheckedBeforeAndAfterEachEdit() {
        assertThat(survey(patched -> new Reading(patched.graph(), Option.some("it drifts")))
                        .breaches())
                .hasSize(7)
                .allMatch(breach -> breach.message().contains("GetPut fails"));
    }

    @Test
    void aReasonLeavesOutTheEditWhateverItsLabels() {
        Diagnostic refusal = Diagnostic.of("cannot insert a: {\"x: {\", b: 1} at the root: it is so: really");
        assertThat(Answer.refusal(refusal).remark()).isEqualTo("it is so: really");
    }
}
