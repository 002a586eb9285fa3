package dev.uncal.formats.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.Formats;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsPatchTest {
    private static StoredGraph read(String name, String text) {
        return Formats.INSTALLED.ofFile(name, "--from").read(name, text.getBytes(UTF_8), ReadSettings.DEFAULT);
    }

    /** Gives the last setting another value. */
    private static String set(String name, String text, String value) {
        StoredGraph document = read(name, text);
        return document.patch(List.of(new Edit.Rename(document.graph().edgeCount() - 1, Label.text(value))))
                .text()
                .text();
    }

    @Test
    void anEditedValueKeepsItsOtherLinesAndEscapes() {
        String hosts = "h = a\\:1,\\\n    b,\\\n    c\n";
        assertThat(set("a.properties", hosts, "a:1,x,c")).isEqualTo("h = a\\:1,\\\n    x,\\\n    c\n");
        assertThat(set("a.properties", hosts, "a:1,c")).isEqualTo("h = a\\:1,\\\n    c\n");
        assertThat(set("a.properties", hosts, "a:1,b")).isEqualTo("h = a\\:1,\\\n    b\n");
    }

    @Test
    void lettersOutsideAsciiAreWrittenAsTheFileWritesThem() {
        assertThat(set("a.properties", "# é\nb=x", "ü")).isEqualTo("# é\nb=\\u00FC");
        assertThat(set("a.properties", "a=\\u00e9\nb=x", "ü")).isEqualTo("a=\\u00e9\nb=\\u00fc");
        assertThat(set("a.properties", "a=é\nb=x", "ü")).isEqualTo("a=é\nb=ü");
    }

    @Test
    void aDollarIsTextUnlessTheValueReferredToVariables() {
        assertThat(set(".env", "A=x", "${B}")).isEqualTo("A='${B}'");
        assertThat(set(".env", "A=\"\\$B\"", "$B!")).isEqualTo("A=\"\\$B!\"");
        assertThat(set("d/.env.local", "A=${B}:80 # c", "${C}:81")).isEqualTo("A=${C}:81 # c");
        assertThat(set("x.env", "A=$B", "$B $(id)")).isEqualTo("A=\"$B \\$(id)\"");
    }

    @Test
    void aRepeatedKeyIsDeletedWhereverItStands() {
        StoredGraph document = read("a.properties", "a=1\nb=2\na=3\n");
        assertThat(document.repeatedKeys()).hasSize(1);
        assertThat(document.patch(List.of(new Edit.Delete(1))).text().text()).isEqualTo("b=2\n");
    }

    @Test
    void aViewHasNumbersWhereTheProgramGivesThem() {
        StoredGraph view = read("v.properties", "n=2\ns=2\n");
        Source meant = view.format()
                .asView(view, read("m.json", "{\"n\": 1, \"s\": \"1\"}").graph());
        assertThat(List.of(2, 3).map(meant.graph()::label)).containsExactly(Label.of(2), Label.text("2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"B='open", "B=\"a\"b", "source other.env", "=1"})
    void aLineThatIsNoSettingIsALocatedError(String line) {
        assertThatThrownBy(() -> read(".env", "A=1\n" + line))
                .isInstanceOfSatisfying(
                        UncalException.class,
                        e -> assertThat(e.diagnostic().span().get().line()).isEqualTo(2));
    }
}
