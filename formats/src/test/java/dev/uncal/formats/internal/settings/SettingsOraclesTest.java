package dev.uncal.formats.internal.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Try;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Java's own reader, and a shell, read what we read and write. */
class SettingsOraclesTest {
    private static final List<String> SYNTAX = List.of(
            "a", "b", "key", " ", "\t", "\f", "=", ":", " = ", "\n", "\n", "\n", "\r\n", "\\\n  ", "\\", "\\\\", "#",
            "!", "\\u00e9", "\\n", "\\ ", "é");
    private static final List<String> TEXT = List.of(
            "a", "b", " ", "=", ":", "#", "!", "\\", "\n", "\t", "é", "日", "😀", "'", "\"", "$", "$b", "${b}", "`", "~",
            ";", "*", "(", "u");

    private static String random(Random random, List<String> pieces, int most) {
        return List.fill(random.nextInt(most + 1), () -> pieces.get(random.nextInt(pieces.size())))
                .mkString();
    }

    private static Map<String, String> mapOf(StoredGraph document) {
        Graph graph = document.graph();
        Map<String, String> map = new LinkedHashMap<>();
        for (int edge = graph.firstEdge(0); edge < graph.endEdge(0); edge++) {
            Label value = graph.label(graph.firstEdge(graph.target(edge)));
            map.put(((Label.Symbol) graph.label(edge)).name(), ((Label.Text) value).value());
        }
        return map;
    }

    private static Map<String, String> readByJava(byte[] bytes) throws IOException {
        Properties read = new Properties();
        if (Try.of(() -> UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes))).isSuccess()) {
            read.load(new StringReader(new String(bytes, UTF_8)));
        } else {
            read.load(new ByteArrayInputStream(bytes));
        }
        Map<String, String> map = new HashMap<>();
        read.stringPropertyNames().forEach(key -> map.put(key, read.getProperty(key)));
        return map;
    }

    private static List<Edit> adding(Graph graph, String key, String value, int after) {
        int node = graph.nodeCount();
        return List.of(
                new Edit.Insert(0, Label.symbol(key), node, after),
                new Edit.Insert(node, Label.text(value), node + 1, Edit.Insert.LAST));
    }

    @Test
    void javaReadsAnyPropertiesAsWeDoBeforeAndAfterAnEdit() throws IOException {
        for (int seed = 0; seed < 6000; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            // Java makes an empty key of a lone backslash that ends the file.
            String text = (random(random, SYNTAX, 25)).replaceFirst("(^|\n)[ \t\f]*\\\\\n?\\z", "$1");
            text = text.replaceFirst("(^|\n)[ \t\f]*\\\\\n\\z", "$1");
            byte[] bytes = text.getBytes(seed % 2 == 0 ? UTF_8 : ISO_8859_1);
            Try<Map<String, String>> byJava = Try.of(() -> readByJava(bytes));
            if (byJava.isFailure()) {
                assertThatThrownBy(() -> properties(bytes)).isInstanceOf(UncalException.class);
                continue;
            }
            StoredGraph document = properties(bytes);
            Map<String, String> expected = mapOf(document);
            assertThat(expected).as("%s", text).isEqualTo(byJava.get());
            List<Edit> edits = edit(random, document.graph(), expected);
            String story = "seed %d: %s in <%s>".formatted(seed, edits, text);
            StoredGraph patched =
                    Try.of(() -> document.patch(edits)).getOrElseThrow(bug -> new AssertionError(story, bug));
            assertThat(readByJava(patched.bytes())).as(story).isEqualTo(expected);
            StringBuilder written = new StringBuilder();
            document.format().write(patched.graph(), written);
            assertThat(readByJava(written.toString().getBytes(UTF_8))).as(story).isEqualTo(expected);
        }
    }

    private static StoredGraph properties(byte[] bytes) {
        return SettingsFormat.properties().read("a.properties", bytes, ReadSettings.DEFAULT);
    }

    /** One edit, which is made in the map too. */
    private static List<Edit> edit(Random random, Graph graph, Map<String, String> map) {
        String fresh = random(random, TEXT, 3);
        while (map.containsKey(fresh)) {
            fresh += "x";
        }
        int edge = map.isEmpty() ? Edit.Insert.LAST : random.nextInt(map.size());
        int kind = map.isEmpty() ? 0 : random.nextInt(5);
        if (kind == 0) {
            map.put(fresh, random(random, TEXT, 4));
            return adding(graph, fresh, map.get(fresh), random.nextInt(4) == 0 ? Edit.Insert.FIRST : edge);
        }
        String key = ((Label.Symbol) graph.label(edge)).name();
        String old = map.remove(key);
        if (kind == 1) {
            return List.of(new Edit.Delete(edge));
        } else if (kind == 2) {
            map.put(fresh, old);
            return List.of(new Edit.Rename(edge, Label.symbol(fresh)));
        }
        int from = random.nextInt(old.length() + 1);
        int to = from + random.nextInt(old.length() - from + 1);
        map.put(key, old.substring(0, from) + random(random, TEXT, 2) + old.substring(to));
        return List.of(new Edit.Rename(graph.firstEdge(graph.target(edge)), Label.text(map.get(key))));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aShellReadsEachNewValueAsText(@TempDir Path folder) throws Exception {
        Random random = new Random(1);
        StringBuilder script = new StringBuilder("b=expanded\n");
        ArrayList<String> values = new ArrayList<>();
        for (int round = 0; round < 3000; round++) {
            String old = List.of("A=x", "export A='x' # c", "A=\"x\"", "A= # c").get(round % 4);
            StoredGraph document = SettingsFormat.env().read(".env", old.getBytes(UTF_8), ReadSettings.DEFAULT);
            String value = random(random, TEXT, 5);
            List<Edit> edit = List.of(new Edit.Rename(1, Label.text(value)));
            if (document.objection(edit).isDefined()) {
                assertThat(value).contains("`").containsAnyOf("'", "\\");
            } else {
                values.add(value);
                script.append(document.patch(edit).text().text()).append("\nprintf '%s\\0' \"$A\"\n");
            }
        }
        Path file = Files.writeString(folder.resolve("all.sh"), script);
        Process shell = new ProcessBuilder("sh", file.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8).split("\0", -1))
                .containsExactlyElementsOf(List.ofAll(values).append(""));
    }
}
