package dev.uncal.runtime.internal.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubsequencesTest {
    @Property(tries = 300, seed = "1")
    void theCommonSubsequenceIsALongestOne(@ForAll long seed) {
        Random random = new Random(seed);
        long[] left = random.longs(random.nextInt(12), 0, 4).toArray();
        long[] right = random.longs(random.nextInt(12), 0, 4).toArray();
        int[][] longest = new int[left.length + 1][right.length + 1];
        for (int i = 1; i <= left.length; i++) {
            for (int j = 1; j <= right.length; j++) {
                longest[i][j] = left[i - 1] == right[j - 1]
                        ? longest[i - 1][j - 1] + 1
                        : Math.max(longest[i - 1][j], longest[i][j - 1]);
            }
        }
        assertThat(length(left, right)).isEqualTo(longest[left.length][right.length]);
    }

    @Test
    void ofEqualItemsTheOneInPlaceIsTaken() {
        assertThat(Subsequences.common(new long[] {1, 2, 1, 3}, new long[] {2, 2, 1, 4}))
                .containsExactly(-1, 1, 2, -1);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, Integer.MAX_VALUE})
    void longSequencesWithFewEditsKeepAllElse(int distinct) {
        long[] left = new Random(1).longs(20_000, 0, distinct).toArray();
        long[] right = IntStream.range(0, left.length)
                .filter(i -> i % 500 != 0)
                .mapToLong(i -> left[i])
                .toArray();
        assertThat(length(left, right)).isEqualTo(right.length);
    }

    private static int length(long[] left, long[] right) {
        int[] partners = Subsequences.common(left, right);
        int[] taken =
                IntStream.range(0, left.length).filter(i -> partners[i] >= 0).toArray();
        assertThat(Arrays.stream(taken).allMatch(i -> left[i] == right[partners[i]]))
                .isTrue();
        assertThat(Subsequences.increasing(partners).cardinality()).isEqualTo(taken.length);
        return taken.length;
    }
}
