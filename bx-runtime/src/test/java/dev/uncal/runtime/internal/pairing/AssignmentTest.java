package dev.uncal.runtime.internal.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AssignmentTest {
    private static final int SIZE = 5;

    @Property(tries = 300, seed = "1")
    void noOtherPairingWeighsMore(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> all = List.range(0, SIZE);
        List<List<Integer>> weights = all.map(row -> all.map(column -> Math.max(0, random.nextInt(9) - 3)));
        Seq<Seq<Assignment.Offer>> offers = all.map(row -> all.map(column ->
                        new Assignment.Offer(row, column, weights.get(row).get(column)))
                .filter(offer -> offer.weight() > 0));

        List<Integer> found = List.ofAll(Assignment.best(offers, SIZE));

        assertThat(found.filter(column -> column != Pairing.NONE)).doesNotHaveDuplicates();
        assertThat(total(weights, found))
                .isEqualTo(all.permutations()
                        .map(columns -> total(weights, columns))
                        .max()
                        .get());
    }

    private static int total(List<List<Integer>> weights, List<Integer> columns) {
        return weights.zipWith(columns, (row, column) -> column == Pairing.NONE ? 0 : row.get(column))
                .sum()
                .intValue();
    }
}
