package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoundTripCommandTest extends Workspace {
    private static final String ROUNDTRIP = "roundtrip p.unql s.uncal";

    @Test
    void itTellsWhatCanBeEditedAndWritesNothing() throws IOException {
        List<Path> files = filesBelow("");
        uncal(0, ROUNDTRIP);
        assertThat(out)
                .containsPattern("\noffer +1:9 +no \\[1] +choice \\[2] +yes\n")
                .containsPattern("\noffer.title.<string> +copied +yes +yes +yes\n")
                .contains("[1] the label is a constant of the program", "(* uncal: on-delete $i *)", "the laws hold");
        assertThat(filesBelow("")).isEqualTo(files);
        assertThat(read("s.uncal")).isEqualTo(SHOP);
    }

    @Test
    void theSuggestedCommentSettlesTheChoice() throws IOException {
        write("p.unql", "(* uncal: on-delete $i *)\n" + OFFERS);
        uncal(0, ROUNDTRIP);
        assertThat(out).containsPattern("\noffer +2:9 +no \\[1] +yes +yes\n");
    }

    @Test
    void computedLabelsKeepTheirShape() throws IOException {
        write(
                "p.unql",
                "select {($n ^ \" (new)\"): {($p * 12 + 1): {}}} where {item: {name: {$n: $a}, price: {$p: $b}}} in $db");
        uncal(0, ROUNDTRIP + " --samples 5");
        assertThat(out).containsPattern("\n<string> +\\S+ +yes ").containsPattern("\n<string>.<number> +\\S+ +yes ");
    }

    @Test
    void theTableDependsOnTheSeedAlone() {
        uncal(0, ROUNDTRIP + " --seed -7 --optimize none");
        String first = out;
        uncal(0, ROUNDTRIP + " --seed -7");
        assertThat(out).isEqualTo(first);
        uncal(2, ROUNDTRIP + " --seed x");
        uncal(2, ROUNDTRIP + " --samples 0");
    }

    @Test
    void recursiveDataHasFewPlaces() throws IOException {
        write("p.unql", "select $db");
        write("s.uncal", "{v: 1, next: ".repeat(50) + "{}" + "}".repeat(50));
        uncal(0, ROUNDTRIP + " --samples 1");
        assertThat(out.lines()).hasSizeLessThan(16);
    }

    @Test
    void anEmptyViewHasNothingToEdit() throws IOException {
        write("s.uncal", "{}");
        uncal(0, ROUNDTRIP);
        assertThat(out).contains("no edges");
    }
}
