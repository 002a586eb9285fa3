package dev.uncal.casestudies;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Edits of each study's view, with the exact source that they give. A row replaces the first occurrence of a text in
 * the view, and expects the same of another text in the source. {@code \n} stands for a line break.
 */
class EditsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}: {2}")
    @CsvFileSource(resources = "/edits.txt", delimiter = '|', quoteCharacter = '\'')
    void anEditChangesJustItsPartOfTheSource(
            Path program, String sourceName, String title, String shown, String edited, String old, String expected)
            throws IOException {
        Path source = program.resolveSibling(sourceName).toAbsolutePath();
        List<String> files = List.of(program.toAbsolutePath().toString(), source.toString());
        uncal(files.prepend("get").appendAll(List.of("-o", "view.uncal")));
        Path view = folder.resolve("view.uncal");
        Files.writeString(view, replaceFirst(Files.readString(view), shown, edited));

        Run put = uncal(files.prepend("put").append("view.uncal"));

        assertThat(put.out()).as(title).isEqualTo(replaceFirst(Files.readString(source), old, expected));
    }

    private Run uncal(List<String> words) {
        Run run = Run.uncal(folder, "", words.asJava());
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private static String replaceFirst(String text, String part, String replacement) {
        String old = part.replace("\\n", "\n");
        assertThat(text).contains(old);
        int start = text.indexOf(old);
        return text.substring(0, start) + replacement.replace("\\n", "\n") + text.substring(start + old.length());
    }
}
