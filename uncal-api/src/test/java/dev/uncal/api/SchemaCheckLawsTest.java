package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Finding;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.lang.testing.RandomPrograms;
import dev.uncal.lang.testing.RandomQueries;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the check against schemas says of a program is held against runs of that program on valid models. */
class SchemaCheckLawsTest {
    private static final int SEEDS = 100;
    private static final CompileOptions SMALL_RUNS =
            CompileOptions.DEFAULT.withOptimization(Optimization.NONE).withLimits(Limits.DEFAULT.withMaxEdges(20_000));
    private static final Pattern ABSENT = Pattern.compile("no valid source has `(.*)` here.*");
    private static final Pattern LACKING = Pattern.compile("(?:.* has no feature|the schema has no class) ([a-d])");
    private static final String NOWHERE = "\"nowhere\"";

    @TempDir
    private Path folder;

    /** If no edge can pass a step, then a step that no edge passes can stand in its place. */
    @Test
    void whatIsCalledImpossibleNeverHappens() throws IOException {
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            RandomMetamodel metamodel = new RandomMetamodel(random);
            Schema schema = schemaOf(metamodel, seed);
            List<Document> models = List.range(0, 3).map(serial -> valid(metamodel.model(serial > 0), schema));
            for (String text :
                    queries(random, models.last().graph()).append(Printer.print(RandomPrograms.next(random)))) {
                Transformation program = compile(text);
                Seq<Finding> findings = program.check(schema);
                for (String without : findings.flatMap(finding -> withoutPlace(finding.diagnostic()))) {
                    Transformation changed = compile(without);
                    for (Document model : models) {
                        for (View view : run(program, model)) {
                            assertThat(Bisimulation.difference(
                                            view.graph(), changed.get(model).graph()))
                                    .as("seed %d:%n%s%n%s%n%s%n%s", seed, text, without, metamodel.km3(), model.text())
                                    .isEmpty();
                            compared++;
                        }
                    }
                }
            }
        }
        assertThat(compared).isGreaterThan(5 * SEEDS);
    }

    @Test
    void whatAViewHasAndItsSchemaLacksWasReported() throws IOException {
        int foreseen = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            RandomMetamodel metamodel = new RandomMetamodel(random);
            Schema source = schemaOf(metamodel, seed);
            Schema target = schemaOf(new RandomMetamodel(random), seed);
            Document model = valid(metamodel.model(false), source);
            // Nothing is known of a computed symbol.
            for (String text :
                    queries(random, model.graph()).filter(text -> !text.matches("(?s).*(symbol|lower|trim).*"))) {
                Transformation program = compile(text);
                String said = program.check(source, target)
                        .map(Finding::diagnostic)
                        .map(Diagnostic::message)
                        .mkString("\n");
                for (Diagnostic breach : run(program, model).toList().flatMap(view -> view.validate(target))) {
                    Matcher lacking = LACKING.matcher(breach.message());
                    if (lacking.matches()) {
                        assertThat(said)
                                .as("seed %d:%n%s%n%s", seed, text, breach)
                                .containsPattern(
                                        "(`" + lacking.group(1) + "`|a value) where the view's schema has none");
                        foreseen++;
                    }
                }
            }
        }
        assertThat(foreseen).isGreaterThan(SEEDS);
    }

    private static List<String> queries(Random random, Graph model) {
        return List.of(
                RandomQueries.next(random),
                "select {a: $g} where {%s: $g} in $db".formatted(walk(random, model)),
                "select {$l: $g} where {(%s|%s): {$l: $g}} in $db".formatted(walk(random, model), walk(random, model)),
                "replace %s -> $g by {d} in $db".formatted(walk(random, model)));
    }

    /** A path that the model has, with some steps made wider, and some wrong. */
    private static String walk(Random random, Graph model) {
        List<String> steps = List.empty();
        int node = model.root().get();
        while (model.firstEdge(node) < model.endEdge(node) && (steps.isEmpty() || random.nextInt(8) > 0)) {
            int edge = random.nextInt(model.firstEdge(node), model.endEdge(node));
            node = model.target(edge);
            if (model.labelId(edge) != Graph.EPSILON_ID) {
                String label = model.label(edge).toString().replaceFirst("\\.\\d$", "");
                List<String> ways = List.of("_", "_*", "!a", "b", "c?." + label, "(d|" + label + ")", label + "+");
                steps = steps.append(random.nextInt(3) == 0 ? ways.get(random.nextInt(ways.size())) : label);
            }
        }
        return steps.mkString(" . ");
    }

    /** The program with what a finding calls impossible made plainly so. */
    private static Option<String> withoutPlace(Diagnostic finding) {
        if (finding.span().isEmpty()) {
            return Option.none();
        }
        Span place = finding.span().get();
        Matcher absent = ABSENT.matcher(finding.message());
        Option<String> replacement = absent.matches()
                ? Option.some(
                        place.text().replaceFirst("(?<![\\w$])" + Pattern.quote(absent.group(1)) + "(?!\\w)", NOWHERE))
                : Option.when(
                        finding.message().endsWith("passes this test")
                                && !place.text().startsWith("capture"),
                        "false");
        String text = place.source().text();
        return replacement.map(middle -> text.substring(0, place.start()) + middle + text.substring(place.end()));
    }

    private static Transformation compile(String text) {
        return Transformation.compile("program", text, SMALL_RUNS);
    }

    private static Option<View> run(Transformation program, Document model) {
        try {
            return Option.some(program.get(model));
        } catch (UncalException faultOrLimit) {
            return Option.none();
        }
    }

    private Schema schemaOf(RandomMetamodel metamodel, int seed) throws IOException {
        return Schema.read(
                seed % 3 == 0
                        ? Files.writeString(folder.resolve("m.ecore"), metamodel.ecore())
                        : Files.writeString(folder.resolve("m.km3"), metamodel.km3()));
    }

    private static Document valid(String text, Schema schema) {
        Document model = Documents.read(
                "m.uncal", new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.DEFAULT.withSchema(schema));
        assertThat(model.validate()).as(text).isEmpty();
        return model;
    }
}
