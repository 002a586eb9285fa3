package dev.uncal.formats.internal.yaml.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.lang.graph.Label;
import org.junit.jupiter.api.Test;

class SingleTokenTest {
    @Test
    void aWordEndsAtACommentOrAtTheNextKey() {
        assertThat(readsAsWord("a: word # why\nb: 1", false)).isTrue();
        assertThat(readsAsWord("a: word\nb: 1", false)).isTrue();
        assertThat(readsAsWord("a: word", false)).isTrue();
    }

    @Test
    void whatFollowsAWordMayBecomePartOfIt() {
        assertThat(readsAsWord("a: word# why", false)).isFalse();
        assertThat(readsAsWord("a: word\n  more", false)).isFalse();
        assertThat(readsAsWord("a: word, more", false)).isFalse();
        assertThat(readsAsWord("[  word, more]", true)).isTrue();
    }

    @Test
    void anotherValueOrABrokenTokenIsNotTheWord() {
        assertThat(readsAsWord("a: null", false)).isFalse();
        assertThat(readsAsWord("a: 'wor", false)).isFalse();
    }

    private static boolean readsAsWord(String text, boolean inFlow) {
        return SingleToken.readsAs(new YamlLines(text), 3, 7, inFlow, 0, Label.text("word"));
    }
}
