package dev.uncal.lang.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource({"dbb, db", "cylce, cycle", "ISEMPTY, isempty", "custmer, customer", "customrs, customers"})
    void findsTheNearest(String word, String meant) {
        assertThat(Spelling.nearest(word, List.of("customer", "customers", "db", "cycle", "isempty")))
                .containsExactly(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "", "order", "db"})
    void suggestsNeitherWhatIsFarNorTheWordItself(String word) {
        assertThat(Spelling.nearest(word, List.of("g", "db", "owner"))).isEmpty();
    }
}
