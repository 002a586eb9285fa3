package dev.uncal.lang.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkerTest {
    private static final Marker X = Marker.of("&x");

    @Test
    void theProductIsConcatenation() {
        assertThat(X.times(Marker.of("y"))).hasToString("&x&y").isEqualTo(Marker.of("x&y"));
        assertThat(X.times(Marker.of("y"))).isNotIn(Marker.of("xy"), Marker.of("y&x"));
    }

    @Test
    void theDefaultIsTheUnitAndComesFirst() {
        assertThat(Marker.of("&")).isEqualTo(Marker.DEFAULT).hasToString("&").isLessThan(X);
        assertThat(Marker.DEFAULT.times(X).times(Marker.DEFAULT)).isEqualTo(X).hasSameHashCodeAs(X);
    }
}
