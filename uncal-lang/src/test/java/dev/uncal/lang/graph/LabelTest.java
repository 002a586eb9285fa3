package dev.uncal.lang.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.internal.parse.Parsers;
import io.vavr.collection.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LabelTest {
    @Test
    void kindsAreNeverEqual() {
        assertThat(List.of(Label.of(1), Label.of(1.0), Label.text("1"), Label.symbol("1"), Label.of(true), Label.NULL))
                .doesNotHaveDuplicates();
    }

    @Test
    void quotesOnlyTheSymbolsThatNeedIt() {
        assertThat(List.of("a_1'", "if", "", "_", "null", "1a", "a b", "a`b")
                        .map(Label::symbol)
                        .mkString(" "))
                .isEqualTo("a_1' if `` `_` `null` `1a` `a b` `a``b`");
    }

    @Test
    void escapesStrings() {
        assertThat(Label.text("\"\\\n\t\0é")).hasToString("\"\\\"\\\\\\n\\t\\u0000é\"");
    }

    @Property(tries = 300, seed = "1")
    void aSpellingReadsBack(@ForAll String text, @ForAll long whole, @ForAll double real) {
        for (Label label : List.of(Label.text(text), Label.symbol(text), Label.of(whole), Label.of(real))) {
            assertThat(Parsers.label(label.toString())).containsExactly(label);
        }
    }
}
