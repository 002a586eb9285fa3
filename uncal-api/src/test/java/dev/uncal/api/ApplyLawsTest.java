package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.graph.Graph;
import io.vavr.control.Either;
import io.vavr.control.Try;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** On random files with comments, aliases and merge keys, an applied file reads as the view that a get gives. */
class ApplyLawsTest {
    private static final int FILES = 300;
    private static final List<String> KEYS = List.of("a", "b", "c", "d");
    private static final List<String> PATHS =
            List.of("a", "b", "_.a", "a.(b|c)", "_*.b", "_*.[]", "_.(a|b|[])", "_*.c.(a|d)", "(a|c).d");
    private static final List<String> PROGRAMS = List.of(
            "remove %s -> $g in $db",
            "delete %s -> $g in $db",
            "replace %s -> $g by 7 in $db",
            "replace %s -> $g by {[]: $g, []: {k: $g}} in $db",
            "replace %s -> $g by $h in $db where {d: $h} in $db",
            "replace %s -> $g by (select {[]: $x} where {[]: $x} in $g order by count($x) desc) in $db",
            "replace %s -> {a: $g} by {z: $g} in $db",
            "extend %s -> $g with {new: {[]: 1}} in $db where {a: $x} in $g",
            "extend %s -> $g with {[]: \"end\"} in $db where {[]: $x} in $g",
            "select {all: $db, some: (select {[]: $g} where {%s: $g} in $db)}");

    @Test
    void theFileReadsAsTheResult() {
        Map<String, Transformation> compiled = new HashMap<>();
        int changed = 0;
        for (int seed = 0; seed < FILES; seed++) {
            Random random = new Random(seed);
            Document yaml = new RandomYaml(random).document();
            String text = pick(random, PROGRAMS).formatted(pick(random, PATHS));
            Transformation program = compiled.computeIfAbsent(text, Transformation::compile);
            for (Document source : List.of(yaml, converted(yaml, "json"), toml(yaml))) {
                String about = "seed " + seed + ": " + text + "\n" + source.text();
                Either<Diagnostic, Revised<Document>> outcome = Try.of(
                                () -> DirectEdit.apply(program).on(source))
                        .getOrElseThrow(fault -> new AssertionError(about, fault));
                if (outcome.isLeft()) {
                    assertThat(outcome.getLeft().message()).as(about).containsAnyOf("through <<", "merges it");
                    continue;
                }
                byte[] bytes = outcome.get().result().bytes();
                Graph view = program.get(source).graph();
                Graph read = Documents.read(source.name(), bytes).graph();
                assertThat(plain(read, read.root().get()))
                        .as(about)
                        .isEqualTo(plain(view, view.root().get()));
                changed += Arrays.equals(bytes, source.bytes()) ? 0 : 1;
            }
        }
        assertThat(changed).isGreaterThan(FILES / 2);
    }

    @Test
    void aDocumentAmongOthersFaresAsItDoesAlone() {
        for (int seed = 0; seed < FILES / 4; seed++) {
            Random random = new Random(seed);
            Document alone = new RandomYaml(random).document();
            String text = pick(random, PROGRAMS.subList(0, PROGRAMS.size() - 1)).formatted(pick(random, PATHS));
            DirectEdit edit = DirectEdit.apply(Transformation.compile(text));
            String before = "other: [1]\n---\nfirst: 1\n";
            Document second = Documents.read("f.yaml", (before + alone.text()).getBytes(UTF_8));
            Document single = Documents.read("f.yaml", ("first: 1\n" + alone.text()).getBytes(UTF_8));
            for (Revised<Document> expected : edit.on(single)) {
                assertThat(edit.on(second).get().result().text())
                        .as(text)
                        .endsWith("---\n" + expected.result().text());
            }
        }
    }

    @Test
    void aCopyChangesNoByte() {
        List<DirectEdit> copies = List.of(
                DirectEdit.apply(Transformation.compile("select $db")),
                DirectEdit.apply(Transformation.compile("rec(\\($l, $g). {$l: &})($db)")));
        for (int seed = 0; seed < FILES / 4; seed++) {
            Document yaml = new RandomYaml(new Random(seed)).document();
            for (String format : List.of("yaml", "json", "uncal", "dot")) {
                Document source = format.equals("yaml") ? yaml : converted(yaml, format);
                for (DirectEdit copy : copies) {
                    assertThat(copy.on(source).get().result().text()).isEqualTo(source.text());
                }
            }
        }
    }

    /** TOML has no null. */
    private static Document toml(Document yaml) {
        return converted(
                Documents.read("f.yaml", yaml.text().replace("~", "true").getBytes(UTF_8)), "toml");
    }

    private static Document converted(Document document, String format) {
        return Documents.read("f." + format, document.convert(WriteOptions.DEFAULT.withFormat(format)));
    }

    /** The unfolded value, in which only the edges of one label have an order. */
    private static Map<String, List<Object>> plain(Graph graph, int node) {
        Map<String, List<Object>> value = new TreeMap<>();
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
            value.computeIfAbsent(graph.label(edge).toString(), label -> new ArrayList<>())
                    .add(plain(graph, graph.target(edge)));
        }
        return value;
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static final class RandomYaml {
        private final Random random;
        private final List<String> anchors = new ArrayList<>();
        private final List<String> maps = new ArrayList<>();
        private int names;

        RandomYaml(Random random) {
            this.random = random;
        }

        Document document() {
            return Documents.read("f.yaml", ("# top\n" + members("")).getBytes(UTF_8));
        }

        private String members(String indent) {
            StringBuilder text = new StringBuilder();
            if (!maps.isEmpty() && random.nextInt(3) == 0) {
                text.append(indent + "<<: *" + pick(random, maps) + "\n");
            }
            for (String key : KEYS) {
                if (random.nextInt(3) > 0 || (text.isEmpty() && key.equals("d"))) {
                    text.append(indent + key + ":" + value(indent + "  "));
                }
            }
            return text.toString();
        }

        private String value(String indent) {
            int kind = random.nextInt(indent.length() > 4 ? 3 : 7);
            if (kind == 0 && !anchors.isEmpty()) {
                return " *" + pick(random, anchors) + "\n";
            }
            String name = "n" + names++;
            String text;
            if (kind < 3) {
                text = " " + pick(random, List.of("1", "0x1F", "'x'", "1.50", "~", "[]", "{}", "[1, 1]")) + " # " + name
                        + "\n";
            } else if (kind == 3) {
                text = "\n" + indent + "-" + value(indent + "  ") + indent + "# above\n" + indent + "-"
                        + value(indent + "  ");
            } else {
                text = "\n" + members(indent);
            }
            if (random.nextInt(3) > 0) {
                return text;
            }
            anchors.add(name);
            if (kind > 3) {
                maps.add(name);
            }
            return " &" + name + text;
        }
    }
}
