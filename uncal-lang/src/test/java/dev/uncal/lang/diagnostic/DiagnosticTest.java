package dev.uncal.lang.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class DiagnosticTest {
    @Test
    void marksTheSpanAndThenGivesNotesAndHints() {
        SourceText text = new SourceText("p", "one\n\ttwo three\n");
        assertThat(Diagnostic.at(new Span(text, 5, 8), "wrong")
                        .withHint("mend it")
                        .withNote(new Span(text, 0, 9), "see"))
                .hasToString("""
                        p:2:2: wrong
                          2 |     two three
                            |     ^^^
                        p:1:1: note: see
                          1 | one
                            | ^^^
                        help: mend it
                        """);
    }

    @Test
    void countsEveryKindOfLineEndAndColumnsInCodePoints() {
        assertThat(new Span(new SourceText("p", "a\r\nb\rc\n😀x"), 9, 10)).hasToString("p:4:2");
    }

    @Test
    void pointsAtTheEndOfATruncatedText() {
        assertThat(render("{a:", 3, 3)).isEqualTo("p:1:4: m\n  1 | {a:\n    |    ^\n");
        assertThat(render("", 0, 0)).isEqualTo("p:1:1: m\n  1 |\n    | ^\n");
    }

    @Test
    void allowsForWideCharacters() {
        assertThat(render("日本 x", 3, 4)).endsWith("| 日本 x\n    |      ^\n");
    }

    @Test
    void showsAWindowOfALongLine() {
        assertThat(render("a".repeat(5000) + "X" + "b".repeat(5000), 5000, 5001))
                .contains("| ...aaa", "aXb", "bbb...\n")
                .hasSizeLessThan(300);
    }

    @Test
    void keepsControlCharactersFromTheTerminal() {
        assertThat(render("\033[2Jx", 4, 5)).doesNotContain("\033").contains("?[2Jx");
        assertThat(Diagnostic.of("m").render(true)).isEqualTo("\033[1mm\033[0m\n");
    }

    @Test
    void eachLimitAllowsItsValueAndNamesItsFlag() {
        Limits limits = Limits.DEFAULT.withMaxDepth(1).withMaxEdges(2).withMaxFileBytes(3);
        Span place = new Span(new SourceText("p", "x"), 0, 1);
        limits.checkDepth(1, place);
        limits.checkEdges(2);
        limits.checkFileBytes("f", 3);
        assertThatThrownBy(() -> limits.checkDepth(2, place)).hasMessageEndingWith("--max-depth");
        assertThatThrownBy(() -> limits.checkEdges(3)).hasMessageEndingWith("--max-edges");
        assertThatThrownBy(() -> limits.checkFileBytes("f", 4)).hasMessageEndingWith("--max-file-size");
    }

    private static String render(String text, int start, int end) {
        return Diagnostic.at(new Span(new SourceText("p", text), start, end), "m")
                .render(false);
    }
}
