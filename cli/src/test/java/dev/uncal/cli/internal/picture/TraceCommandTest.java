package dev.uncal.cli.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.cli.internal.Drawings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceCommandTest extends Drawings {
    private static final String A_TO_B = "rec(\\($l, $g). if $l = a then {b: &} else {$l: &})";
    private static final String B_TO_C = "rec(\\($m, $h). if $m = b then {c: &} else {$m: &})";

    @Test
    void aRecIsDrawnAsHubsAndPiecesAndThenWhole() throws Exception {
        write("p.uncal", A_TO_B + "($db)");
        write("s.dot", "digraph { 1 [label=\"{&}\"] 1 -> 2 [label=a] 2 -> 2 [label=x] }");
        uncal(0, "trace p.uncal s.dot -o t");
        assertThat(pictures())
                .containsExactly(
                        "01-source.svg", "02-rec-pieces.svg", "03-rec.svg", "04-view.svg", "05-minimized-view.svg");
        assertThat(texts("t/02-rec-pieces.svg")).contains("hub 1", "hub 2", "1 –a→ 2", "2 –x→ 2", "ε", "b");
        assertThat(texts("t/03-rec.svg")).contains("b", "x").doesNotContain("ε", "a");
    }

    @Test
    void noEdgeIsDrawnOverTheTitleOfACluster() throws Exception {
        write("p.uncal", A_TO_B + "($db)");
        write("s.dot", "digraph { 1 [label=\"{&}\"] 1 -> 2 [label=a] }");
        uncal(0, "trace p.uncal s.dot -o t");
        String svg = read("t/02-rec-pieces.svg");
        assertThat(svg.indexOf("class=\"title\"")).isGreaterThan(svg.lastIndexOf("class=\"edge\""));
    }

    @Test
    void theRootsHubStaysAboveACycleThroughIt() throws Exception {
        write("p.uncal", A_TO_B + "($db)");
        write("s.uncal", "&r @ cycle((&r := {a: &s, b: {a: &s}}, &s := {d: {}, b: &r}))");
        uncal(0, "trace p.uncal s.uncal -o t");
        List<Double> heights = Pattern.compile("<text [^>]*y=\"([\\d.]+)\"[^>]*>(hub |\\d+ –)")
                .matcher(read("t/02-rec-pieces.svg"))
                .results()
                .map(title -> Double.valueOf(title.group(1)))
                .toList();
        assertThat(heights).hasSize(9);
        assertThat(heights.subList(1, 9)).allMatch(height -> height > heights.get(0));
    }

    @Test
    void appendCycleAndLetAreStages() throws Exception {
        write("p.uncal", "let $x = {a: &y} in $x @ cycle(&y := {b: &y})");
        uncal(0, "trace p.uncal s.uncal -o t --optimize none");
        assertThat(pictures()).containsSequence("02-cycle.svg", "03-append.svg", "04-let.svg");
        assertThat(texts("t/03-append.svg")).contains("left of @", "right of @", "ε");
    }

    @Test
    void fusionRemovesTheIntermediateGraph() throws Exception {
        write("p.uncal", B_TO_C + "(" + A_TO_B + "($db))");
        write("s.uncal", "{a: {}}");
        uncal(0, "trace p.uncal s.uncal -o t --optimize none");
        assertThat(pictures()).contains("03-rec.svg", "05-rec.svg");
        assertThat(texts("t/03-rec.svg")).contains("b");
        assertThat(texts("t/05-rec.svg")).contains("c");
        uncal(0, "trace p.uncal s.uncal -o t --optimize full");
        assertThat(pictures()).filteredOn(name -> name.endsWith("-rec.svg")).containsExactly("03-rec.svg");
        assertThat(texts("t/03-rec.svg")).contains("c").doesNotContain("b");
    }

    @Test
    void allEntersTheBodies() throws Exception {
        write("p.uncal", "rec(\\($k, $v). " + A_TO_B + "($v))($db)");
        write("s.uncal", "{one: {a: {}}, two: {x: {}}}");
        uncal(0, "trace p.uncal s.uncal -o t --optimize none");
        assertThat(pictures()).hasSize(5);
        uncal(0, "trace p.uncal s.uncal -o t --optimize none --all");
        assertThat(pictures()).hasSize(9);
        assertThat(texts("t/03-rec.svg")).contains("where $k = one", "b");
        assertThat(texts("t/05-rec.svg")).contains("where $k = two", "x");
    }

    @Test
    void aLargeStageIsCutOffWithANote() throws Exception {
        write("p.uncal", A_TO_B + "($db)");
        write("s.uncal", "{a: ".repeat(300) + "{}" + "}".repeat(300));
        uncal(0, "trace p.uncal s.uncal -o t");
        assertThat(texts("t/03-rec.svg")).contains("Cut off: the 250 edges nearest the roots shown");
    }

    @Test
    void editedShowsThePutAndChangesNothing() throws Exception {
        editView("jam", "honey");
        uncal(0, "trace p.unql s.uncal -o t --edited v.uncal");
        assertThat(texts(picture("edited-view"))).contains("title", "✎ \"jam\" → \"honey\"");
        assertThat(texts(picture("new-source"))).contains("name", "✎ \"jam\" → \"honey\"");
        assertThat(read("s.uncal")).isEqualTo(SHOP);
    }

    @Test
    void aRefusedPutIsMarkedAndHasNoNewSource() throws Exception {
        editView("cost: {4}", "fee: {4}");
        uncal(0, "trace p.unql s.uncal -o t --edited v.uncal --quiet");
        assertThat(texts(picture("edited-view")))
                .contains("✗ cost → fee")
                .anyMatch(line -> line.startsWith("Refused: cannot rename"));
        assertThat(pictures()).noneMatch(name -> name.contains("new-source"));
        uncal(0, "trace p.unql s.uncal -o t.html --edited v.uncal");
        assertThat(err).contains("the label is a constant of the program");
    }

    @Test
    void aTraceReplacesTheLastOneAndNothingElse() throws Exception {
        uncal(0, "trace -e $db s.uncal -o t");
        write("t/04-notes.svg", "mine");
        uncal(0, "trace -e $db s.uncal -o t --to png");
        assertThat(pictures()).containsExactly("01-source.png", "02-view.png", "03-minimized-view.png", "04-notes.svg");
        assertThat(ImageIO.read(folder.resolve("t/02-view.png").toFile()).getWidth())
                .isGreaterThan(100);
    }

    @Test
    void aPageIsOneFileInWhichLabelsMakeNoTags() throws Exception {
        write("s.uncal", awkwardGraph());
        uncal(0, "trace -e $db s.uncal -o t.html");
        assertThat(read("t.html")).contains("日本語").doesNotContain("<script>alert", "<!--", " src=");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--all | missing -o",
                "-o t.svg | this is no folder",
                "-o s.uncal | this is no folder",
                "-o t.html --to png | --to is for a folder"
            })
    void aWrongOutputWritesNothing(String options, String message) throws IOException {
        List<Path> files = filesBelow("");
        uncal(2, "trace p.unql s.uncal " + options);
        assertThat(err).contains(message);
        assertThat(filesBelow("")).isEqualTo(files);
    }

    private List<String> pictures() throws IOException {
        return filesBelow("t").stream()
                .map(file -> file.getFileName().toString())
                .toList();
    }

    private String picture(String shot) throws IOException {
        return "t/"
                + pictures().stream()
                        .filter(name -> name.endsWith("-" + shot + ".svg"))
                        .findFirst()
                        .orElseThrow();
    }
}
