package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.graph.Bisimulation;
import io.vavr.collection.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Updates without a path, against a walk over a plain tree. */
class UpdateByPatternsTest {
    private static final List<String> LABELS = List.of("a", "b", "c");

    private record Branch(String label, List<Branch> below) {
        static List<Branch> random(Random random, int depth) {
            return List.fill(
                    depth == 0 ? 0 : 1 + random.nextInt(3),
                    () -> new Branch(LABELS.get(random.nextInt(3)), random(random, depth - 1)));
        }

        static String text(List<Branch> tree) {
            return tree.map(branch -> branch.label + ": " + text(branch.below)).mkString("{", ", ", "}");
        }
    }

    /** One member on the way down. {@code sibling} is a label that must stand beside it, or empty. */
    private record Way(String text, List<String> passes, String sibling, boolean inItsOwnClause) {
        static Way random(Random random, int level) {
            String label = LABELS.get(random.nextInt(3));
            String sibling = random.nextInt(4) == 0 ? LABELS.get(random.nextInt(3)) : "";
            boolean own = random.nextBoolean();
            return switch (random.nextInt(4)) {
                case 0 -> new Way("$l" + level, LABELS, sibling, own);
                case 1 -> new Way("!(" + label + "|z)", LABELS.remove(label), sibling, own);
                default -> new Way(label, List.of(label), sibling, own);
            };
        }
    }

    private record Change(String verb, boolean ofEdge, List<Way> ways) {
        static Change random(Random random) {
            return new Change(
                    List.of("replace", "extend", "delete").get(random.nextInt(3)),
                    random.nextBoolean(),
                    List.range(0, 1 + random.nextInt(3)).map(level -> Way.random(random, level)));
        }

        String query() {
            String pattern = "$g";
            String later = "";
            for (int level = ways.size() - 1; level >= 0; level--) {
                Way way = ways.get(level);
                pattern = "{" + way.text + ": " + pattern + (way.sibling.isEmpty() ? "" : ", " + way.sibling) + "}";
                if (level > 0 && way.inItsOwnClause) {
                    later = ", " + pattern + " in $p" + level + later;
                    pattern = "$p" + level;
                }
            }
            String target = ofEdge ? "{" + ways.last().text + ": $g}" : "$g";
            String content = verb.equals("delete") ? "" : (verb.equals("extend") ? " with" : " by") + " {z: $g}";
            return verb + " " + target + content + " where " + pattern + " in $db" + later;
        }

        List<Branch> of(List<Branch> tree, int level) {
            Way way = ways.get(level);
            if (!way.sibling.isEmpty() && !tree.exists(branch -> branch.label.equals(way.sibling))) {
                return tree;
            }
            return tree.flatMap(branch -> {
                if (!way.passes.contains(branch.label)) {
                    return List.of(branch);
                }
                return level + 1 < ways.size()
                        ? List.of(new Branch(branch.label, of(branch.below, level + 1)))
                        : changed(branch);
            });
        }

        private List<Branch> changed(Branch match) {
            List<Branch> old = ofEdge ? List.of(match) : match.below;
            List<Branch> content = verb.equals("delete") ? List.empty() : List.of(new Branch("z", match.below));
            List<Branch> result = verb.equals("extend") ? old.appendAll(content) : content;
            return ofEdge ? result : List.of(new Branch(match.label, result));
        }
    }

    @Test
    void theViewIsTheTreeWithEachMatchChanged() {
        Random random = new Random(19);
        int changed = 0;
        for (int round = 0; round < 150; round++) {
            List<Branch> tree = Branch.random(random, 4);
            Change change = Change.random(random);
            List<Branch> expected = change.of(tree, 0);
            changed += expected.equals(tree) ? 0 : 1;
            View view = compile(change, round).get(read(tree));
            assertThat(Bisimulation.equivalent(view.graph(), read(expected).graph()))
                    .as(() -> change.query() + " on " + Branch.text(tree))
                    .isTrue();
        }
        assertThat(changed).isGreaterThan(50);
    }

    @Test
    void editsOfTheViewKeepTheLaws() {
        Random random = new Random(20);
        for (int round = 0; round < 12; round++) {
            Change change = Change.random(random);
            RoundTripReport report =
                    compile(change, round).roundTrip(read(Branch.random(random, 3)), PutOptions.DEFAULT, round, 1);
            assertThat(report.brokenLaws()).as(change.query()).isEmpty();
        }
    }

    private static Transformation compile(Change change, int round) {
        Optimization level = Optimization.values()[round % Optimization.values().length];
        return Transformation.compile("query", change.query(), CompileOptions.DEFAULT.withOptimization(level));
    }

    private static Document read(List<Branch> tree) {
        return Documents.read("tree.uncal", Branch.text(tree).getBytes(UTF_8));
    }
}
