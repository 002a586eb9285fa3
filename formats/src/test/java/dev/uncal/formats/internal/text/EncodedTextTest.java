package dev.uncal.formats.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.formats.internal.Formats;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodedTextTest {
    private static final String DOT = "digraph {\r\n\ta [label=\"{&}\"] // é\r\n\ta -> b [label=\"x\"]\r\n}";

    private static StoredGraph read(byte[] bytes, ReadSettings settings) {
        return Formats.INSTALLED.named("dot").read("in.dot", bytes, settings);
    }

    private static Seq<Edit> rename(String symbol) {
        return Vector.of(new Edit.Rename(0, Label.symbol(symbol)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,false", "UTF-16LE,true", "UTF-16BE,false", "UTF-16BE,true"})
    void aFileKeepsItsForm(String encoding, boolean marked) {
        Charset charset = Charset.forName(encoding);
        String text = (marked ? "\uFEFF" : "") + DOT;
        StoredGraph document = read(text.getBytes(charset), ReadSettings.DEFAULT);
        assertThat(document.patch(Vector.empty()).bytes()).isEqualTo(text.getBytes(charset));
        assertThat(document.patch(rename("日")).bytes())
                .isEqualTo(text.replace("x", "日").getBytes(charset));
    }

    @Test
    void otherBytesNeedAnEncoding() {
        byte[] bytes = DOT.getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> read(bytes, ReadSettings.DEFAULT))
                .hasMessageContainingAll("in.dot:2:21:", "0xE9", "--encoding");
        assertThat(read(bytes, ReadSettings.DEFAULT.withEncoding(StandardCharsets.ISO_8859_1))
                        .text()
                        .text())
                .isEqualTo(DOT);
    }

    @Test
    void aDeclaredCharsetIsObeyedBothWays() {
        String text = DOT.replace("\n}", "\ncharset=latin1}");
        StoredGraph document = read(text.getBytes(StandardCharsets.ISO_8859_1), ReadSettings.DEFAULT);
        assertThat(document.patch(rename("ü")).bytes())
                .isEqualTo(text.replace("x", "ü").getBytes(StandardCharsets.ISO_8859_1));
        assertThat(document.objection(rename("日")).get().message()).contains("ISO-8859-1", "cannot hold");
    }
}
