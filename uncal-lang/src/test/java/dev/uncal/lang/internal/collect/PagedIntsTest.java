package dev.uncal.lang.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagedIntsTest {
    @Test
    void keepsEveryValueAcrossTheEndsOfPages() {
        for (int length : new int[] {0, 1, 1023, 1024, 1025, 5000}) {
            PagedInts ints = new PagedInts();
            for (int index = 0; index < length; index++) {
                ints.ensure(index + 1);
                ints.set(index, -index);
            }
            int[] expected = IntStream.range(0, length).map(index -> -index).toArray();

            assertThat(ints.toArray(length)).isEqualTo(expected);
            assertThat(IntStream.range(0, length).map(ints::get).toArray()).isEqualTo(expected);
        }
    }
}
