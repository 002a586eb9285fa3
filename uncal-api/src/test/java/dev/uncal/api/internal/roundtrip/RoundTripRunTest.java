package dev.uncal.api.internal.roundtrip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.api.Transformation;
import dev.uncal.formats.internal.Formats;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.spi.DocumentLoader;
import dev.uncal.lang.internal.typing.MarkerInference;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.policy.PutPolicy;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.nio.charset.StandardCharsets;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RoundTripRunTest {
    private static final String STAFF = """
            [{"name": "Ann", "role": "dev", "pin": 11}, {"name": "Bob", "role": "qa", "pin": 22},
             {"name": "Cy", "role": "ops", "pin": 33}, {"name": "Di", "role": "dev", "pin": 44}]
            """;
    private static final String ROLES = "(* uncal: on-delete $u *)"
            + " select {[]: {name: $n, role: $r}} where {[]: $u} in $db, {name: $n, role: $r} in $u";

    private final StoredGraph source = read("uncal", "{a: 1}");

    /** Stands in for the product's get and put, so that a test can make them faulty. */
    private record Faulty(Function<StoredGraph, RereadView> reader, Function<Graph, StoredGraph> putter)
            implements ViewTexts {
        @Override
        public RereadView read(StoredGraph patched) {
            return reader.apply(patched);
        }

        @Override
        public Option<Diagnostic> breachOf(Supplier<Graph> edited) {
            return Option.none();
        }

        @Override
        public Option<StoredGraph> put(Graph edited, Presentation presentation) {
            return Option.some(putter.apply(edited));
        }
    }

    private static StoredGraph read(String format, String text) {
        return Formats.INSTALLED.named(format).read("s", text.getBytes(StandardCharsets.UTF_8), ReadSettings.DEFAULT);
    }

    private static Engine engine(String query) {
        String uncal = Transformation.compile(query).uncal();
        return new Engine(
                MarkerInference.check(Parsers.uncal(new SourceText("p.uncal", uncal), Limits.DEFAULT)),
                Level.NONE,
                DocumentLoader.NONE,
                Limits.DEFAULT);
    }

    private RoundTripResults survey(Function<StoredGraph, RereadView> reader) {
        return new RoundTripRun(engine("$db"), source, new PutPolicy(Law.DEFAULT), new Faulty(reader, edited -> source))
                .run(1, Option.none());
    }

    /** Surveys a put that gives the edited view exactly, and each record the pin that its position and name decide. */
    private static Seq<String> breachesOfPins(BiFunction<Integer, String, Option<Integer>> pin) {
        Engine roles = engine(ROLES);
        Function<Graph, StoredGraph> put = edited -> {
            int root = edited.root().get();
            return read(
                    "json",
                    List.range(edited.firstEdge(root), edited.endEdge(root))
                            .map(edited::target)
                            .zipWithIndex((user, position) -> {
                                String name = value(edited, edited.firstEdge(user));
                                return "{\"name\": " + name + ", \"role\": " + value(edited, edited.firstEdge(user) + 1)
                                        + pin.apply(position, name).fold(() -> "", code -> ", \"pin\": " + code) + "}";
                            })
                            .mkString("[", ", ", "]"));
        };
        ViewTexts texts =
                new Faulty(patched -> new RereadView(roles.get(patched).view(), Option.none()), put);
        return new RoundTripRun(roles, read("json", STAFF), new PutPolicy(Law.STRICT), texts)
                .run(1, Option.some(6))
                .breaches()
                .map(Diagnostic::message);
    }

    private static String value(Graph graph, int field) {
        return graph.label(graph.firstEdge(graph.target(field))).toString();
    }

    private static Option<Integer> ownPin(String name) {
        return HashMap.of("\"Ann\"", 11, "\"Bob\"", 22, "\"Cy\"", 33, "\"Di\"", 44)
                .get(name);
    }

    @Test
    void aPutThatGoesByPositionBreaksIdentityAlone() {
        assertThat(breachesOfPins((position, name) -> ownPin(name))).isEmpty();
        assertThat(breachesOfPins((position, name) -> Option.when(position < 4, 11 * (position + 1))))
                .anyMatch(breach -> breach.contains("has lost its hidden pin"))
                .allMatch(breach -> breach.contains("Identity fails"));
    }

    @Test
    void aNewRecordWithADeletedOnesDataBreaksIdentity() {
        assertThat(breachesOfPins((position, name) -> ownPin(name).orElse(Option.some(11))))
                .isNotEmpty()
                .allMatch(breach -> breach.endsWith("another record has the hidden pin.11 of \"Ann\""));
    }

    @Test
    void aPatchedFileThatLostTheEditBreaksPutGet() {
        assertThat(survey(patched -> new RereadView(patched.graph(), Option.none()))
                        .breaches())
                .isEmpty();
        RoundTripResults findings = survey(patched -> new RereadView(source.graph(), Option.none()));
        assertThat(findings.breaches())
                .hasSize(6)
                .allMatch(breach -> breach.message().contains("PutGet fails"));
        assertThat(findings.table()).contains("broken").doesNotContain("yes");
    }

    @Test
    void getPutIsCheckedBeforeAndAfterEachEdit() {
        assertThat(survey(patched -> new RereadView(patched.graph(), Option.some("it drifts")))
                        .breaches())
                .hasSize(7)
                .allMatch(breach -> breach.message().contains("GetPut fails"));
    }

    @Test
    void aReasonLeavesOutTheEditWhateverItsLabels() {
        Diagnostic refusal = Diagnostic.of("cannot insert a: {\"x: {\", b: 1} at the root: it is so: really");
        assertThat(TrialResult.refusal(refusal).remark()).isEqualTo("it is so: really");
    }
}
