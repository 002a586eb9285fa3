package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private static final String SOURCE = "// people\r\n{name: \"Ann\",\r\n city: \"Oslo\"}";
    private static final Transformation COPY = Transformation.compile("$db");
    private static final Transformation TWICE =
            Transformation.compile("{left: $db, right: {again: rec(\\($l, $g). {$l: &})($db)}}");

    @TempDir
    Path folder;

    Path source;
    Path view;
    Path base;

    @BeforeEach
    void layOut() throws IOException {
        source = Files.writeString(folder.resolve("source.uncal"), SOURCE);
        view = folder.resolve("view.dot");
        base = folder.resolve(".view.dot.base");
    }

    private View get(Transformation program) {
        return program.get(Documents.read(source));
    }

    private void edit(String old, String replacement) throws IOException {
        Files.writeString(view, Files.readString(view).replaceFirst(old, replacement));
    }

    private Update put(Transformation program) {
        return get(program).put(Documents.read(view)).getOrElseThrow(refusal -> new AssertionError(refusal));
    }

    @Test
    void aViewIsWrittenWithItsBase() {
        get(COPY).write(view);
        assertThat(base).hasSameBinaryContentAs(view);
        assertThat(Documents.read(view).format()).isEqualTo("dot");
    }

    @Test
    void aViewWithoutBaseRemovesTheStaleOne() {
        get(COPY).write(view);
        get(TWICE).write(view, WriteOptions.DEFAULT.withoutBase());
        assertThat(base).doesNotExist();
    }

    @Test
    void noEditGivesTheSameBytes() {
        get(TWICE).write(view);
        Update update = put(TWICE);
        assertThat(update.hasChanges()).isFalse();
        assertThat(update.diff()).isEmpty();
        assertThat(source).hasBinaryContent(update.document().bytes());
    }

    @Test
    void aPutTouchesNoFileUntilItIsWritten() throws IOException {
        get(COPY).write(view);
        edit("Oslo", "Rome");
        Update update = put(COPY);
        assertThat(update.diff()).contains("- city: \"Oslo\"}\n\\ No newline at end of file\n+ city: \"Rome\"}");
        assertThat(update.report()).isNotEmpty();
        assertThat(Files.readString(source)).isEqualTo(SOURCE);
        update.writeInPlace();
        assertThat(Files.readString(source)).isEqualTo(SOURCE.replace("Oslo", "Rome"));
    }

    @Test
    void theSameViewCanBeEditedAgain() throws IOException {
        get(COPY).write(view);
        edit("Oslo", "Rome");
        put(COPY).writeInPlace();
        edit("Rome", "Bern");
        put(COPY).write(source);
        assertThat(Files.readString(source)).isEqualTo(SOURCE.replace("Oslo", "Bern"));
        assertThat(base).hasSameBinaryContentAs(view);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSecondPutDoesNotUndoAnEchoedEdit(boolean withBase) throws IOException {
        get(TWICE).write(view, withBase ? WriteOptions.DEFAULT : WriteOptions.DEFAULT.withoutBase());
        edit("Oslo", "Rome");
        put(TWICE).writeInPlace();
        assertThat(Files.readString(source)).isEqualTo(SOURCE.replace("Oslo", "Rome"));
        assertThat(put(TWICE).hasChanges()).isFalse();
    }

    @Test
    void aViewThatNeedsNoBaseGetsNone() throws IOException {
        get(COPY).write(view, WriteOptions.DEFAULT.withoutBase());
        edit("Oslo", "Rome");
        put(COPY).writeInPlace();
        assertThat(base).doesNotExist();
    }

    @Test
    void theStrictLawRefusesAnEcho() throws IOException {
        get(TWICE).write(view);
        edit("Oslo", "Rome");
        assertThat(get(TWICE)
                        .put(Documents.read(view), PutOptions.DEFAULT.withStrictLaw())
                        .isLeft())
                .isTrue();
    }

    @Test
    void aSourceThatChangedMeanwhileIsLeftAloneAndSoIsTheBase() throws IOException {
        get(COPY).write(view);
        edit("Oslo", "Rome");
        Update update = put(COPY);
        Files.writeString(source, "{other}");
        assertThatThrownBy(update::writeInPlace).hasMessageContaining("has changed since it was read");
        assertThat(source).hasContent("{other}");
        assertThat(base).content().contains("Oslo");
    }

    @Test
    void writingElsewhereKeepsTheBaseAndObeysTheExtension() throws IOException {
        get(COPY).write(view);
        edit("Oslo", "Rome");
        put(COPY).write(folder.resolve("new.dot"));
        assertThat(folder.resolve("new.dot")).content().startsWith("digraph").contains("Rome");
        assertThat(base).content().contains("Oslo");
        assertThatThrownBy(() -> put(COPY).write(view)).hasMessageContaining("this is the edited view");
    }

    @Test
    void aViewNeverReplacesItsInputs() throws IOException {
        Path program = Files.writeString(folder.resolve("program.uncal"), "$db");
        View result = get(Transformation.compile(program));
        Path link = Files.createSymbolicLink(folder.resolve("link.uncal"), source);
        assertThatThrownBy(() -> result.write(link)).hasMessageContaining("this is the source");
        assertThatThrownBy(() -> result.write(program)).hasMessageContaining("this is the program");
    }

    @Test
    void aViewSavedInAnotherEncodingHasNoEdits() throws IOException {
        Files.writeString(source, "{\"Åse\"}");
        get(COPY).write(view);
        Files.writeString(view, Files.readString(view), StandardCharsets.ISO_8859_1);
        Document edited = Documents.read(view, ReadOptions.DEFAULT.withEncoding(StandardCharsets.ISO_8859_1));
        get(COPY).put(edited).get().writeInPlace();
        assertThat(Files.readString(source)).isEqualTo("{\"Åse\"}");
        assertThat(get(COPY).put(edited).get().hasChanges()).isFalse();
    }

    @Test
    void aBrokenBaseIsNamedAsSuch() throws IOException {
        get(COPY).write(view);
        Files.writeString(base, "digraph {");
        assertThatThrownBy(() -> put(COPY)).hasMessageContainingAll(".view.dot.base:1:", "--base");
    }

    @Test
    void worksWithoutFiles() {
        View result = COPY.get(Documents.read("a.uncal", "{a: b}".getBytes(StandardCharsets.UTF_8)));
        Update update = result.put(Documents.read("v.uncal", "{a: c}".getBytes(StandardCharsets.UTF_8)))
                .get();
        assertThat(update.document().text()).isEqualTo("{a: c}");
        assertThatThrownBy(update::writeInPlace).hasMessageContaining("cannot be changed in place");
    }
}
