package dev.uncal.api;

import static dev.uncal.api.ArrayEditsTest.json;
import static dev.uncal.api.ArrayEditsTest.view;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Deletions that would leave an empty map in place of a scalar, or a record without its name. */
class LeftoversTest {
    private static final String LIMITS = "{'a': {'cpu': 1, 'ram': 4}, 'b': {'cpu': 2}}";
    private static final String LIST = "{'list': [{'id': 1, 'pin': 5}, {'id': 2, 'pin': 6}]}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            select $r where {_.cpu: $r} in $db               | 2        | {'a': {'ram': 4}, 'b': {'cpu': 2}}
            select {$r} where {_.cpu: {$r}} in $db           | 2        | {'a': {'ram': 4}, 'b': {'cpu': 2}}
            select {[]: {$r * 2}} where {_.cpu: {$r}} in $db | [4]      | {'a': {'ram': 4}, 'b': {'cpu': 2}}
            select {[]: $r} where {_.cpu: $r} in $db         | [{}, 2]  | {'a': {'cpu': {}, 'ram': 4}, 'b': {'cpu': 2}}
            """)
    void aScalarBecomesAnEmptyMapOnlyWhereTheViewShowsOne(String query, String edited, String expected) {
        Update update = view(query, LIMITS, Optimization.FULL).put(json(edited)).get();

        assertThat(update.document().text()).isEqualTo(json(expected).text());
    }

    @Test
    void emptyingAMapNeedsConsent() {
        View view = view("select $r where {_.cpu: $r} in $db", LIMITS, Optimization.FULL);

        assertThat(view.put(json("1")).getLeft().toString()).contains("needs your consent", "delete cpu: 2");
        assertThat(view.put(json("1"), PutOptions.DEFAULT.withChoice(1))
                        .get()
                        .document()
                        .text())
                .isEqualTo(json("{'a': {'cpu': 1, 'ram': 4}, 'b': {}}").text());
    }

    @Test
    void theInnermostWitnessIsNoBareValue() {
        String query = "select {[]: {size: {$r}}} where {$k: $x} in $db, {cpu: {$r}} in $x";

        Update update = view(query, LIMITS, Optimization.FULL)
                .put(json("[{'size': 2}]"), PutOptions.DEFAULT.withOnDelete("innermost"))
                .get();

        assertThat(update.document().text())
                .isEqualTo(json("{'a': {'ram': 4}, 'b': {'cpu': 2}}").text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            select {[]: $i} where {list.[].id: $i} in $db     | [2]
            select {[]: {$i}} where {list.[].id: {$i}} in $db | [2]
            select $i where {list.[].id: $i} in $db           | 2
            """)
    void aRowThatStandsForARecordOffersTheRecord(String query, String edited) {
        View view = view(query, LIST, Optimization.FULL);

        assertThat(view.put(json(edited)).getLeft().toString())
                .contains("way 1: delete []: {id: 1, pin: 5}", "outermost for the record");
        assertThat(view.put(json(edited), PutOptions.DEFAULT.withOnDelete("outermost"))
                        .get()
                        .document()
                        .text())
                .isEqualTo(json("{'list': [{'id': 2, 'pin': 6}]}").text());
        assertThat(view.put(json(edited), PutOptions.DEFAULT.withChoice(2))
                        .get()
                        .document()
                        .text())
                .isEqualTo(json("{'list': [{'pin': 5}, {'id': 2, 'pin': 6}]}").text());
    }
}
