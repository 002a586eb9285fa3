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
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class EncodedTextTest {
    private static final String DOT = "digraph {\r\n\ta [label=\"{&}\"] // é\r\n\ta -> b [label=\"x\"]\r\n}";

    private static StoredGraph read(byte[] bytes, ReadSettings settings) {
        return Formats.INSTALLED.named("dot").read("in.dot", bytes, settings);
    }

    private static Seq<Edit> rename(String symbol) {
        return Vector.of(new Edit.Rename(0, Label.symbol(symbol)));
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
