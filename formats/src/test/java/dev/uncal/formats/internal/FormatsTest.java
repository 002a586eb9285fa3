package dev.uncal.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class FormatsTest {
    @Test
    void findsAFormatInAnyLetterCase() {
        assertThat(Formats.INSTALLED.ofFile("a.b/Graph.GV", "--from").name()).isEqualTo("dot");
        assertThat(Formats.INSTALLED.named("DOT").name()).isEqualTo("dot");
    }

    @Test
    void saysHowToNameAFormat() {
        assertThatThrownBy(() -> Formats.INSTALLED.ofFile("graph.txt", "--to"))
                .hasMessageContainingAll(".dot", "--to csv|dot");
        assertThatThrownBy(() -> Formats.INSTALLED.named("dto")).hasMessageContaining("did you mean 'dot'?");
    }
}
