package dev.uncal.cli.internal.picture;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.cli.internal.Drawings;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RenderCommandTest extends Drawings {
    @Test
    void atDrawsWhatLiesBelowAPath() throws Exception {
        uncal(0, "render s.uncal --at item[1] -o g.svg");
        assertThat(texts("g.svg")).contains("At item[1]", "name", "\"jam\"").doesNotContain("item", "\"tea\"");
        uncal(0, "render s.uncal --at _.name -o g.svg");
        assertThat(texts("g.svg")).contains("\"tea\"", "\"jam\"").doesNotContain("price");
    }

    @Test
    void aPathThatLeadsNowhereIsLocated() {
        uncal(2, "render s.uncal --at item.nmae -o g.svg");
        assertThat(err).contains("--at:1:5: this step leads nowhere", "did you mean name?");
        assertThat(folder.resolve("g.svg")).doesNotExist();
    }

    @Test
    void depthSaysWhatItLeavesOut() throws Exception {
        uncal(0, "render s.uncal --depth 1 -o g.svg");
        assertThat(texts("g.svg"))
                .contains("item", "Cut off: 2 of 10 edges shown")
                .doesNotContain("name");
    }

    @Test
    void diffMarksEachEditWithASign() throws Exception {
        write("a.uncal", "{name: \"tea\", old: {}, stock: {}}");
        write("b.uncal", "{name: \"chai\", stock: {shelf: {}}}");
        uncal(0, "render a.uncal --diff b.uncal -o g.svg");
        assertThat(texts("g.svg")).contains("✎ \"tea\" → \"chai\"", "− old", "+ shelf", "name", "stock");
        uncal(0, "render a.uncal --diff a.uncal -o g.svg");
        assertThat(texts("g.svg")).contains("No difference");
    }

    @Test
    void aLargeGraphIsCutOffWithANote() throws Exception {
        write(
                "long.dot",
                IntStream.range(0, 5_000)
                        .mapToObj(i -> i + " -> " + (i + 1) + " [label=next]\n")
                        .collect(joining("", "digraph { 0 [label=\"{&}\"]\n", "}")));
        uncal(0, "render long.dot -o g.svg");
        // A slow machine draws fewer.
        List<String> texts = texts("g.svg");
        int drawn = Collections.frequency(texts, "next");
        assertThat(drawn).isBetween(60, 1_000);
        assertThat(texts).contains(String.format(Locale.ROOT, "Cut off: %,d of 5,000 edges shown", drawn));
    }

    @Test
    void labelsStayTextThroughDotAndSvg() throws Exception {
        write("s.uncal", awkwardGraph());
        uncal(0, "convert s.uncal -o s.dot");
        uncal(0, "equiv s.uncal s.dot");
        uncal(0, "render s.dot -o g.svg");
        assertThat(texts("g.svg")).containsAll(awkwardLines());
    }
}
