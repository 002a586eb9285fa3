package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.graph.Label;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransformationTest {
    private static final Document EMPTY = Documents.read("empty.uncal", "{}".getBytes(StandardCharsets.UTF_8));

    @TempDir
    Path folder;

    private Path program(String text) throws IOException {
        return Files.writeString(Files.createDirectories(folder.resolve("home")).resolve("p.uncal"), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aProgramIsDecodedByItsByteOrderMark(String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("p.uncal"), "\uFEFF{\"é\"}", Charset.forName(charset));
        assertThat(Transformation.compile(file).get(EMPTY).graph().label(0)).isEqualTo(Label.text("é"));
    }

    @Test
    void unqlIsRecognizedByExtensionOrFirstWord() {
        assertThat(Transformation.compile("(* all *) // of it\n select {a}").uncal())
                .isEqualToIgnoringWhitespace("{a}");
        assertThat(Transformation.compile("let sfun f({a: $g}) = $g in f($db)").uncal())
                .contains("rec(");
        assertThat(Transformation.compile("q.UNQL", "(select {a})", CompileOptions.DEFAULT)
                        .uncal())
                .isEqualToIgnoringWhitespace("{a}");
        assertThat(Transformation.compile("q.uncal", "select", CompileOptions.DEFAULT)
                        .uncal())
                .contains("select");
        assertThat(Transformation.compile("let $g = &y in $g").type()).isEqualTo("({&}, {&y})");
        assertThat(Transformation.compile("selected").type()).isEqualTo("({&}, {})");
    }

    @Test
    void docReadsBesideTheProgram() throws IOException {
        Path program = program("doc(\"data.uncal\")");
        Path data = Files.writeString(program.resolveSibling("data.uncal"), "{near}");
        View view = Transformation.compile(program).get(EMPTY);
        assertThat(view.graph().label(0)).isEqualTo(Label.symbol("near"));
        assertThatThrownBy(() -> view.write(data)).hasMessageContaining("reads with doc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../far.uncal", "link.uncal"})
    void docLeavesTheFolderOnlyIfAllowed(String name) throws IOException {
        Path program = program("doc(\"" + name + "\")");
        Files.createSymbolicLink(
                program.resolveSibling("link.uncal"), Files.writeString(folder.resolve("far.uncal"), "{far}"));
        assertThatThrownBy(() -> Transformation.compile(program).get(EMPTY))
                .hasMessageContainingAll("p.uncal:1:", "--allow-read");
        View allowed = Transformation.compile(program, CompileOptions.DEFAULT.withReadableFolder(folder))
                .get(EMPTY);
        assertThat(allowed.graph().label(0)).isEqualTo(Label.symbol("far"));
    }

    @Test
    void aMissingDocIsLocatedInTheProgram() throws IOException {
        Transformation program = Transformation.compile(program("doc(\"gone.uncal\")"));
        assertThatThrownBy(() -> program.get(EMPTY)).hasMessageContainingAll("p.uncal:1:", "there is no file");
    }

    @Test
    void matchSaysWhichLibraryItLacks() {
        assertThatThrownBy(() -> Transformation.compile("match(\"p.vtcl\", p)").get(EMPTY))
                .hasMessageContainingAll("<program>:1:1", "matching-vtcl");
    }

    @Test
    void aProgramGivenAsTextReadsNoFiles() {
        assertThatThrownBy(() -> Transformation.compile("doc(\"a.uncal\")").get(EMPTY))
                .hasMessageContaining("no other file");
    }
}
