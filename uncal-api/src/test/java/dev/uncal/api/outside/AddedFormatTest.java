package dev.uncal.api.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.api.CompileOptions;
import dev.uncal.api.Document;
import dev.uncal.api.Documents;
import dev.uncal.api.PutOptions;
import dev.uncal.api.ReadOptions;
import dev.uncal.api.Transformation;
import dev.uncal.api.View;
import dev.uncal.api.WriteOptions;
import dev.uncal.lang.format.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddedFormatTest {
    private static final Transformation PUBLIC_WORDS =
            Transformation.compile("select {$w} where {$w} in $db, $w != secret");
    private static final Format TAGS = new WordsFormat("tags");
    private static final ReadOptions WITH_TAGS = ReadOptions.DEFAULT.withAddedFormat(TAGS);

    @TempDir
    Path folder;

    @Test
    void aFormatOnTheClassPathTakesARoundTrip() throws IOException {
        assertRoundTrip("words", ReadOptions.DEFAULT);
    }

    @Test
    void aFormatInTheOptionsTakesARoundTrip() throws IOException {
        assertRoundTrip("tags", WITH_TAGS);
    }

    private void assertRoundTrip(String extension, ReadOptions options) throws IOException {
        Path source = Files.writeString(folder.resolve("source." + extension), "red   secret\n\tgreen\n");
        Path file = folder.resolve("view." + extension);
        View view = PUBLIC_WORDS.get(Documents.read(source, options));
        view.write(file);
        assertThat(file).hasContent("red\ngreen\n");

        Files.writeString(file, "red\nlime\n");
        view.put(Documents.read(file, options)).get().writeInPlace();

        assertThat(Files.readString(source)).isEqualTo("red   secret\n\tlime\n");
        assertThat(PUBLIC_WORDS
                        .roundTrip(Documents.read(source, options), PutOptions.DEFAULT, 1)
                        .brokenLaws())
                .isEmpty();
    }

    @Test
    void itsObjectionsRefuseAPut() {
        View view = PUBLIC_WORDS.get(Documents.read("s.words", "red".getBytes(UTF_8)));

        assertThat(view.put(Documents.read("v.uncal", "{42}".getBytes(UTF_8)))
                        .getLeft()
                        .toString())
                .contains("s.words holds only single words");
    }

    @Test
    void itIsKnownOnlyWhereItWasAdded() throws IOException {
        Path file = Files.writeString(folder.resolve("more.tags"), "blue");
        Document empty = Documents.read("s.uncal", "{}".getBytes(UTF_8));
        CompileOptions here = CompileOptions.DEFAULT.withHome(folder);
        String program = "doc(\"more.tags\")";

        assertThatThrownBy(() -> Documents.read(file)).hasMessageContaining("does not tell its format");
        assertThatThrownBy(() -> WITH_TAGS.withFormat("tag")).hasMessageContaining("did you mean 'tags'?");
        assertThatThrownBy(() -> Transformation.compile("p", program, here).get(empty))
                .hasMessageContaining("does not tell its format");
        View view =
                Transformation.compile("p", program, here.withAddedFormat(TAGS)).get(empty);
        assertThat(view.bytes(WriteOptions.DEFAULT.withAddedFormat(TAGS).withFormat("tags")))
                .asString(UTF_8)
                .isEqualTo("blue\n");
    }

    @Test
    void anAddedFormatComesBeforeABuiltInOne() throws IOException {
        Path file = Files.writeString(folder.resolve("not.json"), "one two");

        assertThat(Documents.read(file, ReadOptions.DEFAULT.withAddedFormat(new WordsFormat("json")))
                        .edgeCount())
                .isEqualTo(2);
    }
}
