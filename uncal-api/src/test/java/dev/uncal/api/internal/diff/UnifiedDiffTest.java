package dev.uncal.api.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.PatchFailedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UnifiedDiffTest {
    private static String body(String before, String after) {
        return UnifiedDiff.of("f", before, after).replace("--- f\n+++ f\n", "");
    }

    @Test
    void equalTextsHaveNoDiff() {
        assertThat(UnifiedDiff.of("f", "a\n", "a\n")).isEmpty();
    }

    @Test
    void showsThreeLinesOfContext() {
        assertThat(UnifiedDiff.of("f", "1\n2\n3\n4\n5\n6\n", "1\n2\n3\n4\nx\n6\n"))
                .isEqualTo("--- f\n+++ f\n@@ -2,5 +2,5 @@\n 2\n 3\n 4\n-5\n+x\n 6\n");
    }

    @Test
    void keepsCarriageReturns() {
        assertThat(body("a\r\nb\r\n", "a\r\nc\r\n")).isEqualTo("@@ -1,2 +1,2 @@\n a\r\n-b\r\n+c\r\n");
    }

    @Test
    void marksAMissingFinalNewline() {
        assertThat(body("a", "a\n")).isEqualTo("@@ -1 +1 @@\n-a\n\\ No newline at end of file\n+a\n");
    }

    @Test
    void anEmptyRangeStartsAtTheLineBefore() {
        assertThat(body("", "a\n")).isEqualTo("@@ -0,0 +1 @@\n+a\n");
    }

    @Test
    void scatteredChangesInAHugeTextStaySmall() {
        List<String> before =
                IntStream.range(0, 200_000).mapToObj(i -> "line " + i).toList();
        List<String> after = before.stream()
                .map(line -> line.endsWith("00") ? line + "!" : line)
                .toList();
        assertThat(body(text(before), text(after)).lines().filter(line -> line.startsWith("+")))
                .hasSize(1_999);
    }

    @Property(tries = 40, seed = "1")
    void applyingTheDiffGivesTheNewText(@ForAll long seed) throws PatchFailedException {
        Random random = new Random(seed);
        int kinds = random.nextBoolean() ? 3 : 10_000;
        List<String> before = random.ints(20 + random.nextInt(3_000), 0, kinds)
                .mapToObj(Integer::toString)
                .toList();
        List<String> after = new ArrayList<>(before);
        for (int edits = random.nextInt(15); edits > 0; edits--) {
            String moved = after.remove(random.nextInt(after.size()));
            for (int copies = random.nextInt(3); copies > 0; copies--) {
                after.add(random.nextInt(after.size()), moved);
            }
        }
        List<String> diff =
                UnifiedDiff.of("f", text(before), text(after)).lines().toList();
        assertThat(DiffUtils.patch(before, UnifiedDiffUtils.parseUnifiedDiff(diff)))
                .isEqualTo(after);
    }

    private static String text(List<String> lines) {
        return String.join("\n", lines) + "\n";
    }
}
